package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/** The constraint matrix, by rows. Their arrays are the caller's, and may serve many solvers. */
final class Matrix {
  final int columns;
  int rows;
  int[][] rowColumns = new int[16][];
  double[][] rowValues = new double[16][];

  Matrix(int columns) {
    this.columns = columns;
  }

  int variables() {
    return columns + rows;
  }

  void addRow(int[] indices, double[] values) {
    if (rows == rowColumns.length) {
      rowColumns = Arrays.copyOf(rowColumns, 2 * rows);
      rowValues = Arrays.copyOf(rowValues, 2 * rows);
    }
    rowColumns[rows] = indices;
    rowValues[rows++] = values;
  }

  void replaceRow(int row, int[] indices, double[] values) {
    rowColumns[row] = indices;
    rowValues[row] = values;
  }

  /** Gives each slack from {@code first} on the number {@code to[slack - first]}, or drops it. */
  void renumber(int first, int[] to) {
    int firstRow = first - columns;
    rows = firstRow;
    for (int k = 0; k < to.length; k++) {
      if (to[k] >= 0) {
        addRow(rowColumns[firstRow + k], rowValues[firstRow + k]);
      }
    }
  }

  /** Adds a multiple of a row to a vector over the columns. */
  void addMultiple(int row, double multiple, double[] target) {
    int[] indices = rowColumns[row];
    double[] values = rowValues[row];
    for (int k = 0; k < indices.length; k++) {
      target[indices[k]] += multiple * values[k];
    }
  }

  double activity(int row, double[] point) {
    int[] indices = rowColumns[row];
    double[] values = rowValues[row];
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += values[k] * point[indices[k]];
    }
    return sum;
  }
}
