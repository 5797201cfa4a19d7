package io.dasddp.core.internal.lp;

import java.util.Arrays;

/**
 * The bound that some row duals prove by weak duality, recomputed from the original data after
 * Neumaier and Shcherbina. It holds however inexact the duals are.
 *
 * @param value the bound, apart from the two errors below
 * @param rounding how far rounding may have raised it
 * @param leak what the reduced costs that point at infinite bounds are worth over their columns'
 *     usual sizes
 */
@SuppressWarnings("ArrayRecordComponent")
record DualBound(
    double value, double rounding, double leak, double[] duals, double[] reducedCosts) {
  /**
   * A bound that is this many usual sizes away would only magnify the rounding in a reduced cost.
   */
  private static final double FAR = 1e6;

  /** Takes over the duals, and sets those to zero that point at an infinite side of their row. */
  static DualBound of(LpData lp, double[] duals, double[] values) {
    double[] units = lp.scaling.units();
    double[] reduced = lp.costs.clone();
    double value = 0;
    double terms = 0;
    for (int i = 0; i < duals.length; i++) {
      double dual = duals[i];
      if (dual != 0) {
        LpRow row = lp.rows.get(i);
        double side = dual * (dual > 0 ? row.lower : row.upper);
        if (Double.isFinite(side)) {
          value += side;
          terms += Math.abs(side) + subtract(row, dual, reduced, values, units);
        } else {
          duals[i] = 0;
        }
      }
    }
    double leak = 0;
    for (int j = 0; j < reduced.length; j++) {
      double cost = reduced[j];
      double end = cost > 0 ? lp.lower[j] : lp.upper[j];
      if (end != values[j] && cost != 0) {
        double reach = Math.abs(values[j]) + units[j];
        if (Math.abs(end) > FAR * reach) {
          leak += isReal(lp, duals, j, cost) ? Double.POSITIVE_INFINITY : Math.abs(cost) * reach;
          end = values[j];
        }
      }
      value += cost == 0 ? 0 : cost * end;
    }
    return new DualBound(value, Tolerances.EPSILON * terms, leak, duals, reduced);
  }

  /**
   * Returns whether the reduced costs leak no more than a negligible sum, or than rounding does.
   */
  boolean holds(double reference) {
    return Double.isFinite(value) && leak <= Tolerances.GAP * reference + 8 * rounding;
  }

  /** Returns whether rounding is too small to matter. */
  boolean sharp(double reference) {
    return rounding + leak <= Tolerances.GAP * reference;
  }

  /** Returns the bound, lowered by the errors if they matter. */
  double safe(double reference) {
    return sharp(reference) ? value : value - rounding - leak;
  }

  /** Beside a huge penalty even an ordinary reduced cost looks small, but its column can go far. */
  private static boolean isReal(LpData lp, double[] duals, int column, double reducedCost) {
    if (Math.abs(reducedCost) * lp.scaling.units()[column]
        <= Tolerances.NEAR_MISS * lp.scaling.money()) {
      return false;
    }
    double terms = Math.abs(lp.costs[column]);
    for (int i = 0; i < duals.length; i++) {
      int k = duals[i] == 0 ? -1 : Arrays.binarySearch(lp.rows.get(i).columns, column);
      terms += k < 0 ? 0 : Math.abs(duals[i] * lp.rows.get(i).coefficients[k]);
    }
    return Math.abs(reducedCost) > Tolerances.CANCELLED * terms;
  }

  /** Takes a multiple of a row off the reduced costs, and returns the size of its terms. */
  private static double subtract(
      LpRow row, double dual, double[] reduced, double[] values, double[] units) {
    double terms = 0;
    for (int k = 0; k < row.columns.length; k++) {
      int j = row.columns[k];
      double term = dual * row.coefficients[k];
      reduced[j] -= term;
      terms += Math.abs(term) * (Math.abs(values[j]) + units[j]);
    }
    return terms;
  }
}
