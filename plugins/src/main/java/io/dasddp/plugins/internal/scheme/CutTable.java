package io.dasddp.plugins.internal.scheme;

import io.dasddp.api.cut.Cut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts stored by coordinate, so that finding the highest at a sparse state is a few vector loops.
 */
final class CutTable {
  private final List<Cut> cuts = new ArrayList<>();
  private final double[][] slopes;
  private double[] intercepts = new double[4];

  CutTable(int dimension) {
    slopes = new double[dimension][intercepts.length];
  }

  void add(Cut cut) {
    int k = cuts.size();
    if (k == intercepts.length) {
      intercepts = Arrays.copyOf(intercepts, 2 * k);
      Arrays.setAll(slopes, j -> Arrays.copyOf(slopes[j], 2 * k));
    }
    intercepts[k] = cut.intercept();
    for (int j = 0; j < slopes.length; j++) {
      slopes[j][k] = cut.slope(j);
    }
    cuts.add(cut);
  }

  /** Returns the cut that is highest at a point, and the newest of equals. There must be one. */
  Cut highest(double[] point) {
    return cuts.get(top(heights(point)));
  }

  /** Returns the highest few cuts that exceed a level at a point, highest first. */
  List<Cut> above(double[] point, double level, int most) {
    double[] heights = heights(point);
    List<Cut> found = new ArrayList<>();
    while (found.size() < most) {
      int best = top(heights);
      if (!OutcomeCuts.exceeds(heights[best], level)) {
        break;
      }
      found.add(cuts.get(best));
      heights[best] = level;
    }
    return found;
  }

  private double[] heights(double[] point) {
    double[] heights = Arrays.copyOf(intercepts, cuts.size());
    for (int j = 0; j < slopes.length; j++) {
      if (point[j] != 0) {
        addScaled(heights, slopes[j], point[j]);
      }
    }
    return heights;
  }

  private static int top(double[] heights) {
    int best = 0;
    double top = heights[0];
    for (int k = 1; k < heights.length; k++) {
      if (heights[k] >= top) {
        top = heights[k];
        best = k;
      }
    }
    return best;
  }

  private static void addScaled(double[] target, double[] source, double factor) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
  }
}
