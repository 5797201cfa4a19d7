package io.dasddp.solver.highs.internal;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;

/** Checks a proof of infeasibility without the solver that gave it. */
final class Farkas {
  /** The share of a sum's terms that counts as rounding error. */
  private static final double NOISE = 1e-11;

  private Farkas() {}

  /**
   * Returns whether the rows, so multiplied and added, demand more than the columns' bounds allow.
   * A positive multiplier takes a row's lower bound and a negative one its upper bound.
   */
  static boolean proves(LinearProgram program, double[] multipliers) {
    double[] sum = new double[program.columns().size()];
    double[] size = new double[sum.length];
    double shortfall = 0;
    double scale = 0;
    for (int i = 0; i < multipliers.length; i++) {
      Row row = program.rows().get(i);
      double demand = multipliers[i] * (multipliers[i] > 0 ? row.lower() : row.upper());
      if (multipliers[i] != 0 && Double.isFinite(demand)) {
        shortfall += demand;
        scale += Math.abs(demand);
        for (int k = 0; k < row.size(); k++) {
          sum[row.column(k)] += multipliers[i] * row.coefficient(k);
          size[row.column(k)] += Math.abs(multipliers[i] * row.coefficient(k));
        }
      }
    }
    for (int j = 0; j < sum.length; j++) {
      Column column = program.columns().get(j);
      double most = sum[j] * (sum[j] > 0 ? column.upper() : column.lower());
      if (Double.isFinite(most)) {
        shortfall -= most;
        scale += Math.abs(most);
      } else if (Math.abs(sum[j]) > NOISE * size[j]) {
        return false;
      }
    }
    return shortfall > NOISE * scale;
  }
}
