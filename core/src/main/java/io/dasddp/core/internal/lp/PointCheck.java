package io.dasddp.core.internal.lp;

/**
 * Decides whether a point is feasible. Bounds hold exactly. A row may be broken by rounding, or by
 * an amount that is tiny both beside its terms and in money, so the test does not depend on units.
 */
final class PointCheck {
  /** The share of a column's usual size that is noise. */
  private static final double NOISE = 1e-14;

  private PointCheck() {}

  /**
   * Solutions values into their bounds, and onto a bound or zero that only noise keeps them from.
   */
  static void clamp(LpData lp, double[] values) {
    double[] units = lp.scaling.units();
    for (int j = 0; j < values.length; j++) {
      double value = values[j];
      double noise = NOISE * units[j];
      if (!(value > lp.lower[j] + noise)) {
        values[j] = lp.lower[j];
      } else if (value >= lp.upper[j] - noise) {
        values[j] = lp.upper[j];
      } else if (value < noise && value > -noise) {
        values[j] = 0;
      }
    }
  }

  /** Returns whether a clamped point of this cost passes every row. */
  static boolean passes(LpData lp, double[] values, double objective) {
    return Double.isFinite(objective)
        && passes(lp, values, Tolerances.GAP * lp.reference(objective) / lp.dearest, true);
  }

  /** Returns whether a clamped point passes as a near miss, where nothing better exists. */
  static boolean nearlyPasses(LpData lp, double[] values) {
    return passes(lp, values, Double.POSITIVE_INFINITY, false);
  }

  /** Returns by how much a near miss may break one side of a row. */
  static double widestTolerance(LpData lp, LpRow row, double bound, double[] values) {
    return tolerance(lp, row, bound, values, Double.POSITIVE_INFINITY, false);
  }

  /**
   * Takes the share of a row's unit that is worth nothing, and whether strict rows count as such.
   */
  private static boolean passes(LpData lp, double[] values, double share, boolean strictly) {
    for (int i = 0; i < lp.rows.size(); i++) {
      LpRow row = lp.rows.get(i);
      double activity = row.activity(values);
      if (!(activity >= row.lower && activity <= row.upper)) {
        double bound = activity < row.lower ? row.lower : row.upper;
        if (!(Math.abs(activity - bound)
            <= tolerance(
                lp,
                row,
                bound,
                values,
                share,
                strictly && row.kind == LpRow.Kind.FEASIBILITY_CUT))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Integer terms are exact, so a big M among them excuses no more than its rounding. */
  private static double tolerance(
      LpData lp, LpRow row, double bound, double[] values, double share, boolean strict) {
    double all = Math.abs(bound);
    double continuous = 0;
    double left = bound;
    for (int k = 0; k < row.columns.length; k++) {
      double term = row.coefficients[k] * values[row.columns[k]];
      all += Math.abs(term);
      if (lp.integer[row.columns[k]]) {
        left -= term;
      } else {
        continuous += Math.abs(term);
      }
    }
    double size = continuous + Math.abs(left);
    double small = strict ? Tolerances.STRICT_ROW * size : Tolerances.ROW * (size + row.unit);
    double worthless = share * row.unit;
    return Tolerances.ROUNDING * all + (worthless < small ? worthless : small);
  }
}
