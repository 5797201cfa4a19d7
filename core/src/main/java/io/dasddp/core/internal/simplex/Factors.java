package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/**
 * The factors LDU of a basis's kernel: the binding rows in the basic columns. The other rows cost
 * nothing here, and come and go freely.
 *
 * <p>An exchange of variables borders both triangles with one new position. If the leaving variable
 * had a position, that one is struck from U, which is the update of Forrest and Tomlin. Otherwise
 * it is a slack, and its row joins the kernel. A row that stops binding stays, with its slack as a
 * column, until the next factorisation.
 */
final class Factors {
  static final int NONE = -1;

  /** The updates that even the smallest kernel may take, and the rows that earn one more. */
  private static final int LEAST_UPDATES = 30;

  private static final int ROWS_PER_UPDATE = 8;

  /** How many times its size the updates may make the factorisation. */
  private static final double GROWTH = 1.4;

  final Triangle lower = new Triangle();
  final Triangle upper = new Triangle();

  /** For each slack, the position of its row in the kernel. */
  int[] rowPosition = new int[0];

  /** For each variable, the position of its column in the kernel. */
  int[] columnPosition = new int[0];

  private final Work work;
  private final Accumulator vector = new Accumulator();
  private final SparseVector newRow = new SparseVector();
  private final SparseVector newColumn = new SparseVector();
  private int[] rowAt = new int[0];
  private int[] columnAt = new int[0];
  private double[] inversePivots = new double[0];
  private int size;
  private int mostSize;
  private double mostEntries;
  private int updates;

  Factors(Work work) {
    this.work = work;
  }

  void reserve(int variables) {
    int old = rowPosition.length;
    rowPosition = Arrays.copyOf(rowPosition, variables);
    columnPosition = Arrays.copyOf(columnPosition, variables);
    Arrays.fill(rowPosition, old, variables, NONE);
    Arrays.fill(columnPosition, old, variables, NONE);
  }

  /** Starts the factorisation of a kernel with at most a number of rows. */
  void reset(int rows) {
    Arrays.fill(rowPosition, NONE);
    Arrays.fill(columnPosition, NONE);
    size = 0;
    updates = 0;
    mostSize = rows + LEAST_UPDATES + Math.min(rows / ROWS_PER_UPDATE, 200);
    if (mostSize > rowAt.length) {
      int length = mostSize + mostSize / 4;
      rowAt = new int[length];
      columnAt = new int[length];
      inversePivots = new double[length];
    }
    vector.reserve(rowAt.length);
    lower.reset(rowAt.length);
    upper.reset(rowAt.length);
  }

  /** Gives the next position to a row, or to none, and to a column. Returns that position. */
  int append(int slack, int variable, double pivot) {
    rowAt[size] = slack;
    if (slack != NONE) {
      rowPosition[slack] = size;
    }
    columnAt[size] = variable;
    columnPosition[variable] = size;
    inversePivots[size] = 1 / pivot;
    return size++;
  }

  /** Ends a factorisation. */
  void finish() {
    lower.resolve(rowPosition);
    upper.resolve(columnPosition);
    mostEntries = GROWTH * (lower.size() + upper.size() + mostSize);
  }

  int size() {
    return size;
  }

  boolean isFresh() {
    return updates == 0;
  }

  /** Returns whether the factors are void, or have grown so that new ones would pay. */
  boolean isDue() {
    return size >= mostSize || lower.size() + upper.size() > mostEntries;
  }

  void discard() {
    mostSize = 0;
  }

  /** Finds the changes of the kernel's variables that cancel the residuals of its rows. */
  void solve(Accumulator residuals, SparseVector changes, SparseVector halfway) {
    residuals.addTo(vector, rowPosition, -1);
    work.add(lower.ascend(vector, inversePivots, halfway));
    work.add(upper.descend(vector, columnAt, changes));
  }

  /** Finds the multiples of the kernel's rows that add up to a linear form on its variables. */
  void solveTransposed(Accumulator form, SparseVector multiples) {
    form.addTo(vector, columnPosition, 1);
    work.add(upper.ascend(vector, inversePivots, newRow));
    work.add(lower.descend(vector, rowAt, multiples));
  }

  /** Returns where the solve for an entering variable must leave its halfway result. */
  SparseVector spike() {
    return newColumn;
  }

  /**
   * Exchanges two variables. The last transposed solve must have been for the leaving one.
   *
   * @param pivot the leaving variable's rate of change with the entering one
   */
  void exchange(int leaving, int entering, double pivot) {
    int old = columnPosition[leaving];
    int position = append(old == NONE ? leaving : NONE, entering, pivot);
    lower.border(position, newRow, 1);
    // The solve was for the opposite of the entering column.
    upper.border(position, newColumn, -1);
    if (old != NONE) {
      upper.isolate(old);
      inversePivots[old] = 0;
      columnAt[old] = NONE;
      columnPosition[leaving] = NONE;
    }
    updates++;
    work.add(20 + 4L * (newRow.size + newColumn.size));
  }

  /** Gives each slack from {@code first} on the number {@code to[slack - first]}, or drops it. */
  void renumber(int first, int[] to) {
    for (int k = 0; k < to.length; k++) {
      int row = rowPosition[first + k];
      int column = columnPosition[first + k];
      rowPosition[first + k] = NONE;
      columnPosition[first + k] = NONE;
      if (row != NONE && to[k] < 0) {
        discard();
      } else if (row != NONE) {
        rowPosition[to[k]] = row;
        rowAt[row] = to[k];
        columnPosition[to[k]] = column;
        if (column != NONE) {
          columnAt[column] = to[k];
        }
      }
    }
  }
}
