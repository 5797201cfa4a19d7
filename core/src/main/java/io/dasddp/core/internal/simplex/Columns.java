package io.dasddp.core.internal.simplex;

/** A copy of the matrix by columns. Each lists its entries in order of row, named by the slack. */
final class Columns {
  final SparseLists lists = new SparseLists();

  private final Matrix matrix;

  /** How many of the matrix's rows it holds. */
  private int rows;

  Columns(Matrix matrix) {
    this.matrix = matrix;
    layOut();
  }

  /** Takes in the rows that it does not hold. */
  void catchUp(Work work) {
    for (; rows < matrix.rows; rows++) {
      int[] indices = matrix.rowColumns[rows];
      double[] values = matrix.rowValues[rows];
      for (int k = 0; k < indices.length; k++) {
        lists.add(indices[k], matrix.columns + rows, values[k]);
      }
      work.add(8L * indices.length);
    }
  }

  /** Drops the rows from one on, while the matrix still has them. */
  void forgetFrom(int row) {
    for (; rows > row; rows--) {
      for (int column : matrix.rowColumns[rows - 1]) {
        lists.end[column]--;
      }
    }
  }

  /** Gives a row new entries, while the matrix still has the old ones. */
  void replace(int row, int[] indices, double[] values) {
    if (row < rows) {
      for (int column : matrix.rowColumns[row]) {
        lists.remove(column, matrix.columns + row);
      }
      for (int k = 0; k < indices.length; k++) {
        lists.insert(indices[k], matrix.columns + row, values[k]);
      }
    }
  }

  private void layOut() {
    int[] sizes = new int[matrix.columns];
    int entries = 0;
    for (int row = 0; row < matrix.rows; row++) {
      entries += matrix.rowColumns[row].length;
      for (int column : matrix.rowColumns[row]) {
        sizes[column]++;
      }
    }
    lists.reset(sizes.length, entries);
    for (int column = 0; column < sizes.length; column++) {
      lists.open(column, sizes[column]);
    }
  }
}
