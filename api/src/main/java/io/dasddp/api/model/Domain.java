package io.dasddp.api.model;

import io.dasddp.api.InvalidInputException;
import java.io.Serializable;

/**
 * The values that a variable may take.
 *
 * @param lower the least value, or negative infinity
 * @param upper the greatest value, or positive infinity
 * @param integer whether only whole numbers are allowed
 */
public record Domain(double lower, double upper, boolean integer) implements Serializable {
  /** Zero or one. */
  public static final Domain BINARY = integer(0, 1);

  /** Any real number from zero up. */
  public static final Domain NON_NEGATIVE = continuous(0, Double.POSITIVE_INFINITY);

  /** Any real number. */
  public static final Domain FREE = continuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Rounds an integer domain's bounds inward, and refuses a domain that is empty. */
  public Domain {
    Magnitudes.checkRange(lower, upper);
    if (integer) {
      double first = Math.ceil(lower - 1e-9) + 0.0;
      double last = Math.floor(upper + 1e-9) + 0.0;
      if (first > last) {
        throw new InvalidInputException(
            "there is no whole number between " + lower + " and " + upper);
      }
      lower = first;
      upper = last;
    }
  }

  /** Returns the real numbers between two bounds, either of which may be infinite. */
  public static Domain continuous(double lower, double upper) {
    return new Domain(lower, upper, false);
  }

  /** Returns the whole numbers between two bounds, either of which may be infinite. */
  public static Domain integer(double lower, double upper) {
    return new Domain(lower, upper, true);
  }

  /** Returns whether no value other than zero and one is allowed. */
  public boolean isBinary() {
    return integer && lower >= 0 && upper <= 1;
  }
}
