package io.dasddp.core.internal.simplex;

/**
 * Factorises a kernel by sparse Gaussian elimination. It pivots on singletons first, and then, in
 * the spirit of Markowitz, on the shortest column that has a large entry in a shortest row. Rows
 * and columns that depend on the others get no position.
 */
final class Elimination {
  /** The least size of a pivot, as a share of the largest entry in its row. */
  private static final double THRESHOLD = 0.2;

  private static final double SINGULAR = 1e-11;
  private static final int DONE = -1;

  /** Many solvers take turns on a thread, and one set of arrays for them all stays in its cache. */
  private static final ThreadLocal<Elimination> SHARED = ThreadLocal.withInitial(Elimination::new);

  /** The entries that are left, by column. */
  private final SparseLists columns = new SparseLists();

  /** The columns of each row, among them those that are done. */
  private final SparseLists rows = new SparseLists();

  private final SparseVector pivotRow = new SparseVector();
  private final SparseVector pivotColumn = new SparseVector();
  private final IndexSet singletonColumns = new IndexSet();
  private final IndexSet singletonRows = new IndexSet();

  /** For each row, named by its slack, how many entries it has left; DONE also marks columns. */
  private int[] counts = new int[0];

  private int[] openRows = new int[0];
  private int openCount;

  /** For each row, one more than its place in the pivot column, or 0. */
  private int[] places = new int[0];

  private long work;

  private Elimination() {}

  /**
   * Factorises the rows whose slacks are not basic, in the columns that are. Returns whether all of
   * them got a position.
   */
  static boolean factorise(
      Matrix matrix, SparseLists byColumn, byte[] status, Factors factors, Work work) {
    Elimination elimination = SHARED.get();
    int width = elimination.load(matrix, byColumn, status);
    int height = elimination.openCount;
    factors.reset(height);
    for (int k = 0; k < height; k++) {
      elimination.step(factors);
    }
    factors.finish();
    work.add(elimination.work);
    return factors.size() == height && height == width;
  }

  /** Returns the number of basic columns. */
  private int load(Matrix matrix, SparseLists byColumn, byte[] status) {
    int variables = matrix.variables();
    if (variables > counts.length) {
      int length = variables + variables / 4;
      counts = new int[length];
      openRows = new int[length];
      places = new int[length];
      singletonColumns.reserve(length);
      singletonRows.reserve(length);
    }
    singletonColumns.clear();
    singletonRows.clear();
    columns.reset(counts.length, 0);
    rows.reset(counts.length, 0);
    work = 200 + 2L * variables;
    openCount = 0;
    for (int slack = matrix.columns; slack < variables; slack++) {
      if (status[slack] != Status.BASIC) {
        openRows[openCount++] = slack;
        rows.open(slack, matrix.rowColumns[slack - matrix.columns].length);
      }
    }
    int width = 0;
    for (int column = 0; column < matrix.columns; column++) {
      if (status[column] == Status.BASIC) {
        width++;
        loadColumn(column, byColumn, status);
      }
    }
    for (int k = 0; k < openCount; k++) {
      setCount(openRows[k], rows.size(openRows[k]));
    }
    return width;
  }

  private void loadColumn(int column, SparseLists source, byte[] status) {
    columns.open(column, source.size(column));
    for (int e = source.start[column]; e < source.end[column]; e++) {
      int row = source.indices[e];
      if (status[row] != Status.BASIC) {
        columns.add(column, row, source.values[e]);
        rows.add(row, column, 0);
      }
    }
    counts[column] = 0;
    noteIfSingleton(column);
    work += 20 + 5L * source.size(column);
  }

  private void step(Factors factors) {
    int row = chooseRow();
    takeRow(row);
    int chosen = choosePivot();
    if (chosen >= 0) {
      int column = pivotRow.indices[chosen];
      double pivot = pivotRow.values[chosen];
      int position = factors.append(row, column, pivot);
      takeColumn(column, pivot);
      for (int k = 0; k < pivotColumn.size; k++) {
        factors.lower.add(position, pivotColumn.indices[k], pivotColumn.values[k]);
      }
      for (int k = 0; k < pivotRow.size; k++) {
        if (k != chosen) {
          factors.upper.add(position, pivotRow.indices[k], pivotRow.values[k] / pivot);
          subtractPivotColumn(pivotRow.indices[k], pivotRow.values[k]);
          noteIfSingleton(pivotRow.indices[k]);
        }
      }
    }
    work += 40 + 10L * (pivotRow.size + pivotColumn.size);
  }

  private int chooseRow() {
    while (singletonColumns.size > 0) {
      int column = singletonColumns.pop();
      if (counts[column] != DONE && columns.size(column) == 1) {
        return columns.indices[columns.start[column]];
      }
    }
    while (singletonRows.size > 0) {
      int row = singletonRows.pop();
      if (counts[row] != DONE && counts[row] <= 1) {
        return row;
      }
    }
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int k = openCount - 1; k >= 0 && least > 2; k--) {
      int row = openRows[k];
      if (counts[row] == DONE) {
        openRows[k] = openRows[--openCount];
      } else if (counts[row] < least) {
        least = counts[row];
        best = row;
      }
      work += 2;
    }
    return best;
  }

  private void takeRow(int row) {
    counts[row] = DONE;
    pivotRow.size = 0;
    for (int e = rows.start[row]; e < rows.end[row]; e++) {
      int column = rows.indices[e];
      if (counts[column] != DONE) {
        pivotRow.add(column, columns.remove(column, row));
      }
    }
  }

  /** Returns a place in the pivot row, or -1 if the row has vanished. */
  private int choosePivot() {
    double largest = 0;
    for (int k = 0; k < pivotRow.size; k++) {
      double size = Math.abs(pivotRow.values[k]);
      largest = size > largest ? size : largest;
    }
    int best = -1;
    int shortest = Integer.MAX_VALUE;
    double bestSize = 0;
    for (int k = 0; k < pivotRow.size; k++) {
      double size = Math.abs(pivotRow.values[k]);
      int length = columns.size(pivotRow.indices[k]);
      // A singleton changes no other entry, so it may be small.
      if (size > SINGULAR
          && (length == 0 || size >= THRESHOLD * largest)
          && (length < shortest || (length == shortest && size > bestSize))) {
        best = k;
        shortest = length;
        bestSize = size;
      }
    }
    return best;
  }

  private void takeColumn(int column, double pivot) {
    counts[column] = DONE;
    pivotColumn.size = 0;
    for (int e = columns.start[column]; e < columns.end[column]; e++) {
      int row = columns.indices[e];
      pivotColumn.add(row, columns.values[e] / pivot);
      setCount(row, counts[row] - 1);
    }
  }

  private void subtractPivotColumn(int column, double multiple) {
    if (pivotColumn.size == 0) {
      return;
    }
    int start = columns.start[column];
    int size = columns.size(column);
    for (int k = 0; k < size; k++) {
      places[columns.indices[start + k]] = k + 1;
    }
    for (int k = 0; k < pivotColumn.size; k++) {
      int row = pivotColumn.indices[k];
      double change = -multiple * pivotColumn.values[k];
      if (places[row] > 0) {
        columns.values[columns.start[column] + places[row] - 1] += change;
      } else {
        columns.add(column, row, change);
        rows.add(row, column, 0);
        counts[row]++;
      }
    }
    start = columns.start[column];
    for (int k = 0; k < size; k++) {
      places[columns.indices[start + k]] = 0;
    }
    work += 2L * size + 3L * pivotColumn.size;
  }

  private void setCount(int row, int count) {
    counts[row] = count;
    if (count <= 1) {
      singletonRows.add(row);
    }
  }

  private void noteIfSingleton(int column) {
    if (columns.size(column) == 1) {
      singletonColumns.add(column);
    }
  }
}
