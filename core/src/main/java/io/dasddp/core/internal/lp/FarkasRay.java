package io.dasddp.core.internal.lp;

import java.util.Optional;

/**
 * Multipliers under which the rows add up to more than the columns' bounds allow. A positive one
 * takes its row's lower bound and a negative one the upper.
 */
final class FarkasRay {
  /** The share of the largest multiplier, or of a sum's terms, that is noise. */
  private static final double NOISE = 1e-13;

  /** The usual sizes over which such noise is charged, where it points at an infinite bound. */
  private static final double REACH = 1e3;

  private FarkasRay() {}

  /**
   * Returns the proof that a program is infeasible by more than a near miss, if this ray is one.
   */
  static Optional<Answer> check(LpData lp, double[] given) {
    double largest = largest(lp, given);
    double[] ray = cleaned(lp, given, largest);
    double[] slopes = new double[lp.size()];
    double[] sizes = new double[lp.size()];
    double margin = 0;
    double doubt = 0;
    for (int i = 0; i < ray.length; i++) {
      if (ray[i] != 0) {
        LpRow row = lp.rows.get(i);
        double side = ray[i] * (ray[i] > 0 ? row.lower : row.upper);
        margin += side;
        doubt += 4 * Tolerances.ROUNDING * Math.abs(side);
        for (int k = 0; k < row.columns.length; k++) {
          slopes[row.columns[k]] -= ray[i] * row.coefficients[k];
          sizes[row.columns[k]] += Math.abs(ray[i] * row.coefficients[k]);
        }
      }
    }
    for (int j = 0; j < slopes.length; j++) {
      if (sizes[j] == 0) {
        continue;
      }
      slopes[j] = Math.abs(slopes[j]) <= NOISE * sizes[j] ? 0 : slopes[j];
      double end =
          slopes[j] == 0
              ? Math.max(lp.lower[j], Math.min(lp.upper[j], 0))
              : slopes[j] > 0 ? lp.lower[j] : lp.upper[j];
      double unit = lp.scaling.units()[j];
      // A slope that is small only beside other rows, as a cost-to-go's in a steep cut, is real.
      if (Double.isInfinite(end)
          && Math.abs(slopes[j]) * unit <= NOISE * largest
          && Math.abs(slopes[j]) <= Tolerances.CANCELLED * sizes[j]) {
        doubt += REACH * Math.abs(slopes[j]) * unit;
        slopes[j] = 0;
        end = 0;
      }
      margin += slopes[j] * end;
      doubt +=
          sizes[j]
              * (lp.integer[j]
                  ? 4 * Tolerances.ROUNDING * Math.abs(end)
                  : Tolerances.NEAR_MISS * (Math.abs(end) + unit));
    }
    return margin > doubt
        ? Optional.of(Answer.withoutPoint(Double.POSITIVE_INFINITY, ray, slopes))
        : Optional.empty();
  }

  private static double largest(LpData lp, double[] given) {
    double largest = 0;
    for (int i = 0; i < given.length; i++) {
      largest = Math.max(largest, Math.abs(given[i]) / lp.rows.get(i).factor);
    }
    return largest;
  }

  private static double[] cleaned(LpData lp, double[] given, double largest) {
    double[] ray = new double[given.length];
    for (int i = 0; i < ray.length; i++) {
      LpRow row = lp.rows.get(i);
      boolean counts =
          Math.abs(given[i]) / row.factor > Tolerances.ROUNDING * largest
              && Double.isFinite(given[i] > 0 ? row.lower : row.upper);
      ray[i] = counts ? given[i] : 0;
    }
    return ray;
  }
}
