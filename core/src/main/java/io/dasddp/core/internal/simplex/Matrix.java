package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/** The constraint matrix, by rows and by columns. A column names its rows by their slacks. */
final class Matrix {
  final int columns;
  int rows;
  int[][] rowColumns = new int[16][];
  double[][] rowValues = new double[16][];

  /** The entries of each column in order of row, once {@link #index} has run. */
  final SparseLists byColumn = new SparseLists();

  private int indexedRows;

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
    if (row < indexedRows) {
      for (int column : rowColumns[row]) {
        byColumn.remove(column, columns + row);
      }
      for (int k = 0; k < indices.length; k++) {
        byColumn.insert(indices[k], columns + row, values[k]);
      }
    }
    rowColumns[row] = indices;
    rowValues[row] = values;
  }

  /** Gives each slack from {@code first} on the number {@code to[slack - first]}, or drops it. */
  void renumber(int first, int[] to) {
    int firstRow = first - columns;
    for (; indexedRows > firstRow; indexedRows--) {
      for (int column : rowColumns[indexedRows - 1]) {
        byColumn.end[column]--;
      }
    }
    rows = firstRow;
    for (int k = 0; k < to.length; k++) {
      if (to[k] >= 0) {
        addRow(rowColumns[firstRow + k], rowValues[firstRow + k]);
      }
    }
  }

  /** Enters the latest rows in the columns. */
  void index(Work work) {
    if (indexedRows == 0) {
      layOutColumns();
    }
    for (; indexedRows < rows; indexedRows++) {
      int[] indices = rowColumns[indexedRows];
      double[] values = rowValues[indexedRows];
      for (int k = 0; k < indices.length; k++) {
        byColumn.add(indices[k], columns + indexedRows, values[k]);
      }
      work.add(4L * indices.length);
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

  private void layOutColumns() {
    int[] sizes = new int[columns];
    int entries = 0;
    for (int row = 0; row < rows; row++) {
      entries += rowColumns[row].length;
      for (int column : rowColumns[row]) {
        sizes[column]++;
      }
    }
    byColumn.reset(columns, entries);
    for (int column = 0; column < columns; column++) {
      byColumn.open(column, sizes[column]);
    }
  }
}
