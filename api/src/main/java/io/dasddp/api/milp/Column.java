package io.dasddp.api.milp;

import java.io.Serializable;

/**
 * One variable of a linear program.
 *
 * @param lower the least value, or negative infinity
 * @param upper the greatest value, or positive infinity
 * @param cost the coefficient in the objective
 * @param integer whether {@link MilpModel#solve} allows only whole numbers
 */
public record Column(double lower, double upper, double cost, boolean integer)
    implements Serializable {
  /** Refuses NaN, an infinite cost and crossed bounds with {@link IllegalArgumentException}. */
  public Column {
    Row.checkRange(lower, upper);
    if (!Double.isFinite(cost)) {
      throw new IllegalArgumentException("a cost is " + cost);
    }
  }

  /** Returns a column that may take any real value between its bounds. */
  public static Column continuous(double lower, double upper, double cost) {
    return new Column(lower, upper, cost, false);
  }
}
