package io.dasddp.core.internal.lp;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.util.Arrays;
import java.util.List;

/**
 * The usual size of each column of a program and of its costs, as powers of two, so that dividing
 * by them loses nothing. They come from the least-squares fit of Curtis and Reid to the logarithms
 * of all the data, and so follow any change of units.
 *
 * @param units one for each column, which is 1 for an integer one; nobody changes the array
 * @param money the usual cost of a column at its usual size
 */
@SuppressWarnings("ArrayRecordComponent")
public record Scaling(double[] units, double money) {
  private static final int ROUNDS = 40;

  /** A bound often stands for "plenty", so it says less than an entry does. */
  private static final double BOUND_WEIGHT = 0.25;

  /** Settles at 1 what no data decides. */
  private static final double PULL = 1e-6;

  private static final double LOG_2 = Math.log(2);

  public static Scaling of(LinearProgram program) {
    List<Column> columns = program.columns();
    int objective = columns.size();
    Fit fit = new Fit(objective + 1 + program.rows().size());
    boolean[] inRow = new boolean[objective];
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.rows().get(i);
      for (int k = 0; k < row.size(); k++) {
        inRow[row.column(k)] = true;
        fit.term(objective + 1 + i, place(columns, row.column(k)), row.coefficient(k), 1);
      }
      fit.term(objective + 1 + i, Fit.ONE, size(row.lower(), row.upper()), 1);
    }
    for (int j = 0; j < objective; j++) {
      Column column = columns.get(j);
      fit.term(objective, place(columns, j), column.cost(), 1);
      // A column in no row yet, such as a cost-to-go, takes its size from the other costs.
      if (!column.integer() && (inRow[j] || Double.isFinite(column.upper() - column.lower()))) {
        fit.term(j, Fit.ONE, size(column.lower(), column.upper()), BOUND_WEIGHT);
      }
    }
    double[] logarithms = fit.solve();
    double[] units = new double[objective];
    Arrays.setAll(units, j -> Math.scalb(1.0, (int) Math.round(logarithms[j])));
    return new Scaling(units, Math.scalb(1.0, (int) Math.round(logarithms[objective])));
  }

  /** Returns the largest power of two that is at most a positive number. */
  public static double powerOfTwo(double value) {
    return Math.scalb(1.0, Math.getExponent(value));
  }

  private static int place(List<Column> columns, int column) {
    return columns.get(column).integer() ? Fit.ONE : column;
  }

  private static double size(double lower, double upper) {
    return Math.max(finiteSize(lower), finiteSize(upper));
  }

  private static double finiteSize(double bound) {
    return Math.abs(bound) < Tolerances.INFINITE ? Math.abs(bound) : 0;
  }

  /** Sizes for sums and columns such that each term is about as large as its sum. */
  private static final class Fit {
    /** Stands for a column whose size is 1. */
    static final int ONE = -1;

    private final double[] diagonal;
    private final double[] target;
    private int[] pairs = new int[64];
    private int count;

    Fit(int size) {
      diagonal = new double[size];
      target = new double[size];
      Arrays.fill(diagonal, PULL);
    }

    void term(int sum, int column, double coefficient, double weight) {
      if (coefficient == 0) {
        return;
      }
      double logarithm = Math.log(Math.abs(coefficient)) / LOG_2;
      diagonal[sum] += weight;
      target[sum] += weight * logarithm;
      if (column != ONE) {
        diagonal[column] += 1;
        target[column] -= logarithm;
        pairs = count < pairs.length ? pairs : Arrays.copyOf(pairs, 2 * count);
        pairs[count++] = sum;
        pairs[count++] = column;
      }
    }

    /** Solves the normal equations by conjugate gradients. */
    double[] solve() {
      int size = target.length;
      double[] solution = new double[size];
      double[] residual = target.clone();
      double[] direction = new double[size];
      double before = 1;
      for (int round = 0; round < ROUNDS; round++) {
        double error = 0;
        for (int k = 0; k < size; k++) {
          error += residual[k] * residual[k] / diagonal[k];
        }
        if (error < 1e-3) {
          break;
        }
        for (int k = 0; k < size; k++) {
          direction[k] = residual[k] / diagonal[k] + error / before * direction[k];
        }
        step(direction, error, solution, residual);
        before = error;
      }
      return solution;
    }

    private void step(double[] direction, double error, double[] solution, double[] residual) {
      double[] image = new double[direction.length];
      for (int p = 0; p < count; p += 2) {
        image[pairs[p]] -= direction[pairs[p + 1]];
        image[pairs[p + 1]] -= direction[pairs[p]];
      }
      double curvature = 0;
      for (int k = 0; k < image.length; k++) {
        image[k] += diagonal[k] * direction[k];
        curvature += image[k] * direction[k];
      }
      for (int k = 0; k < image.length; k++) {
        solution[k] += error / curvature * direction[k];
        residual[k] -= error / curvature * image[k];
      }
    }
  }
}
