package io.dasddp.plugins.internal.ambiguity;

import java.util.Arrays;
import java.util.List;

/**
 * A dense bounded dual simplex that maximises non-positive gains over non-negative probabilities,
 * subject to moment limits that some point is known to meet. Variables are numbered with the
 * probabilities first and the moments after them. The tableau gives each basic variable, and in its
 * last row the objective, in terms of the non-basic ones.
 */
final class DualSimplex {
  private static final double FEASIBILITY = 1e-12;
  private static final double OPTIMALITY = 1e-13;
  private static final double SMALLEST_PIVOT = 1e-10;

  private final double[] lower;
  private final double[] upper;
  private final double[][] tableau;
  private final int[] basic;
  private final int[] nonbasic;

  /** The bound at which each non-basic variable rests. */
  private final double[] resting;

  DualSimplex(double[] gains, List<MomentLimit> limits, double radius, double slack) {
    int size = gains.length;
    lower = new double[size + limits.size()];
    upper = new double[lower.length];
    Arrays.setAll(lower, v -> v < size ? 0 : limits.get(v - size).lower(radius) - slack);
    Arrays.setAll(
        upper,
        v -> v < size ? Double.POSITIVE_INFINITY : limits.get(v - size).upper(radius) + slack);
    tableau = new double[limits.size() + 1][];
    basic = new int[limits.size()];
    nonbasic = new int[size];
    resting = new double[size];
    Arrays.setAll(
        tableau, row -> (row < basic.length ? limits.get(row).function() : gains).clone());
    Arrays.setAll(basic, row -> size + row);
    Arrays.setAll(nonbasic, column -> column);
  }

  /** Pivots until the point is feasible, or for so long that rounding must have piled up. */
  void optimize() {
    for (int step = 0; step < 10 * lower.length; step++) {
      int row = leavingRow();
      if (row < 0) {
        return;
      }
      int leaving = basic[row];
      double value = value(row);
      boolean rising = value < lower[leaving];
      int column = enteringColumn(tableau[row], rising ? 1 : -1);
      if (column >= 0) {
        pivot(row, column);
        resting[column] = rising ? lower[leaving] : upper[leaving];
      } else {
        // A feasible point exists, so a violation that nothing can mend is rounding.
        lower[leaving] = Math.min(lower[leaving], value);
        upper[leaving] = Math.max(upper[leaving], value);
      }
    }
  }

  double[] point() {
    double[] p = new double[nonbasic.length];
    for (int row = 0; row < basic.length; row++) {
      if (basic[row] < p.length) {
        p[basic[row]] = Math.max(0, value(row));
      }
    }
    return p;
  }

  /** Returns the objective's rate of change with each moment. */
  double[] duals() {
    double[] duals = new double[basic.length];
    for (int column = 0; column < nonbasic.length; column++) {
      if (nonbasic[column] >= nonbasic.length) {
        duals[nonbasic[column] - nonbasic.length] = tableau[basic.length][column];
      }
    }
    return duals;
  }

  private double value(int row) {
    return Vectors.dot(resting, tableau[row]);
  }

  /** Returns the row that is violated most for its length, or -1. */
  private int leavingRow() {
    int best = -1;
    double steepest = 0;
    for (int row = 0; row < basic.length; row++) {
      double value = value(row);
      double violation = Math.max(lower[basic[row]] - value, value - upper[basic[row]]);
      if (violation > FEASIBILITY) {
        double score = violation * violation / (1 + Vectors.dot(tableau[row], tableau[row]));
        if (score > steepest) {
          steepest = score;
          best = row;
        }
      }
    }
    return best;
  }

  /** Harris's ratio test: the largest pivot among those that nearly keep the dual feasible. */
  private int enteringColumn(double[] row, int sign) {
    double[] objective = tableau[basic.length];
    double reach = Double.POSITIVE_INFINITY;
    for (int column = 0; column < row.length; column++) {
      int direction = direction(column);
      double effect = sign * direction * row[column];
      if (effect > SMALLEST_PIVOT) {
        reach =
            Math.min(reach, (Math.max(0, -direction * objective[column]) + OPTIMALITY) / effect);
      }
    }
    int best = -1;
    double largest = SMALLEST_PIVOT;
    for (int column = 0; column < row.length; column++) {
      int direction = direction(column);
      double effect = sign * direction * row[column];
      if (effect > largest && -direction * objective[column] / effect <= reach) {
        largest = effect;
        best = column;
      }
    }
    return best;
  }

  /** Returns the way that a non-basic variable can move: 1, -1, or 0 if it is fixed. */
  private int direction(int column) {
    int variable = nonbasic[column];
    if (lower[variable] == upper[variable]) {
      return 0;
    }
    return resting[column] == lower[variable] ? 1 : -1;
  }

  private void pivot(int row, int column) {
    double[] solved = tableau[row];
    double inverse = 1 / solved[column];
    for (int j = 0; j < solved.length; j++) {
      solved[j] *= -inverse;
    }
    solved[column] = inverse;
    for (int other = 0; other < tableau.length; other++) {
      double[] target = tableau[other];
      double factor = target[column];
      if (other != row && factor != 0) {
        target[column] = 0;
        for (int j = 0; j < solved.length; j++) {
          target[j] += factor * solved[j];
        }
      }
    }
    int entering = nonbasic[column];
    nonbasic[column] = basic[row];
    basic[row] = entering;
  }
}
