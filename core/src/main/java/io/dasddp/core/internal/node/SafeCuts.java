package io.dasddp.core.internal.node;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Domain;
import io.dasddp.core.internal.lp.Tolerances;
import io.dasddp.core.internal.lp.Unsettled;
import java.util.List;

/** Keeps cuts valid and usable where their slopes dwarf their values, as under a huge penalty. */
final class SafeCuts {
  /** A cut on binary states that is this many times steeper than its height blurs that height. */
  private static final double STEEPEST = 5e7;

  /** How many times steeper than its height it is left. */
  private static final double FLATTENED = 1e5;

  /** Rounding up to this amount is far below the gap that any run asks for by default. */
  private static final double NEGLIGIBLE = 1e-8;

  /** The limit on a row's coefficients. */
  private static final double LARGEST = 1e15;

  private SafeCuts() {}

  /**
   * Returns the cut with these slopes through a value at a point, flattened around the nearest
   * binary state if it is too steep. A flip that raises a cut may be given less credit, and one
   * that lowers it needs to take it no further than the floor.
   */
  static Cut flattened(double[] point, double value, double[] slopes, double floor) {
    double[] vertex = new double[point.length];
    double height = value;
    double steepest = 0;
    for (int j = 0; j < point.length; j++) {
      vertex[j] = point[j] > 0.5 ? 1 : 0;
      height += slopes[j] * (vertex[j] - point[j]);
      steepest = Math.abs(slopes[j]) > steepest ? Math.abs(slopes[j]) : steepest;
    }
    double size = Math.max(1, Math.max(Math.abs(height), Math.abs(floor)));
    double cap = FLATTENED * size;
    if (steepest <= STEEPEST * size || height < floor - size) {
      return Cut.through(point, value, slopes);
    }
    double drop = Math.max(0, height - floor);
    for (int j = 0; j < point.length; j++) {
      drop += Math.max(0, Math.min(cap, (1 - 2 * vertex[j]) * slopes[j]));
    }
    double[] gentle = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      double flip = 1 - 2 * vertex[j];
      gentle[j] = flip * Math.max(-drop, Math.min(cap, flip * slopes[j]));
    }
    return Cut.through(vertex, height, gentle);
  }

  /**
   * Lowers a cut that was made at a state by the rounding in its terms, where that could matter.
   */
  static Cut lowered(Cut cut, double[] state, List<Domain> domains) {
    double terms = Math.abs(cut.intercept());
    boolean whole = isWhole(cut.intercept());
    for (int j = 0; j < state.length; j++) {
      double reach = domains.get(j).isBinary() ? 1 : Math.abs(state[j]);
      terms += Math.abs(cut.slope(j)) * reach;
      whole &= isWhole(cut.slope(j));
      if (Math.abs(cut.slope(j)) >= LARGEST) {
        throw new Unsettled("a cut has the slope " + cut.slope(j) + ", more than an LP can hold");
      }
    }
    double rounding = Tolerances.EPSILON * terms;
    // Whole numbers with digits to spare were not rounded.
    return rounding <= NEGLIGIBLE || (whole && rounding < 0x1p-10)
        ? cut
        : new Cut(cut.intercept() - rounding, cut.slopes());
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }
}
