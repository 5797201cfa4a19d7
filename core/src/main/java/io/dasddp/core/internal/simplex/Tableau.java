package io.dasddp.core.internal.simplex;

/**
 * Computes rows and columns of the simplex tableau, and sums of them, from the factors. One sum is
 * built at a time.
 */
final class Tableau {
  private final Matrix matrix;
  private final Factors factors;
  private final Work work;
  private final Accumulator sum = new Accumulator();
  private final SparseVector solution = new SparseVector();
  private final SparseVector halfway = new SparseVector();

  Tableau(Matrix matrix, Factors factors, Work work) {
    this.matrix = matrix;
    this.factors = factors;
    this.work = work;
  }

  /** Makes room for some variables, and returns how many fit. */
  int reserve(int variables) {
    sum.reserve(variables);
    return sum.values.length;
  }

  /** Adds the move of a nonbasic variable to a sum of columns. */
  void move(int variable, double step) {
    if (variable < matrix.columns) {
      addColumn(variable, step);
    } else {
      sum.add(variable, -step);
    }
  }

  /**
   * Ends a sum of columns with the changes of the basic variables that the moves cause. An entry
   * for a nonbasic slack is the error in its row.
   */
  void respond(SparseVector changes) {
    balance(halfway);
    drain(changes);
  }

  /** As {@link #respond}, with a step of iterative refinement. */
  void respondPrecisely(SparseVector changes) {
    balance(halfway);
    respond(changes);
  }

  /** Finds the basic variables' rates of change with one that is about to enter. */
  void column(int entering, SparseVector rates) {
    move(entering, 1);
    balance(factors.spike());
    drain(rates);
  }

  /**
   * Returns, by basic variable, the product of its row of the inverse basis with the one behind a
   * row of the tableau. The caller clears the result.
   */
  Accumulator products(SparseVector row) {
    for (int k = row.size - 1; k >= 0 && row.indices[k] >= matrix.columns; k--) {
      move(row.indices[k], row.values[k]);
    }
    balance(halfway);
    return sum;
  }

  /** Adds a multiple of a column to a linear form. */
  void include(int column, double multiple) {
    sum.add(column, multiple);
  }

  /**
   * Ends a linear form by writing it in the nonbasic variables, with a step of iterative
   * refinement. An entry for a basic variable is an error.
   */
  void expressPrecisely(SparseVector rates) {
    substitute();
    substitute();
    drain(rates);
  }

  /** Finds a basic variable's rates of change with the nonbasic ones. */
  void row(int leaving, SparseVector rates) {
    if (factors.columnPosition[leaving] == Factors.NONE) {
      addRow(leaving, 1);
    } else {
      sum.add(leaving, 1);
    }
    substitute();
    drain(rates);
  }

  private void balance(SparseVector spike) {
    factors.solve(sum, solution, spike);
    for (int k = 0; k < solution.size; k++) {
      int variable = solution.indices[k];
      if (variable < matrix.columns) {
        sum.add(variable, solution.values[k]);
        addColumn(variable, solution.values[k]);
      }
    }
  }

  private void substitute() {
    factors.solveTransposed(sum, solution);
    for (int k = 0; k < solution.size; k++) {
      sum.add(solution.indices[k], solution.values[k]);
      addRow(solution.indices[k], -solution.values[k]);
    }
  }

  private void addColumn(int column, double multiple) {
    SparseLists lists = matrix.byColumn;
    int from = lists.start[column];
    int to = lists.end[column];
    sum.add(lists.indices, lists.values, from, to, multiple);
    work.add(8 + 2 * (to - from));
  }

  private void addRow(int slack, double multiple) {
    int row = slack - matrix.columns;
    int[] columns = matrix.rowColumns[row];
    sum.add(columns, matrix.rowValues[row], 0, columns.length, multiple);
    work.add(8 + 2 * columns.length);
  }

  private void drain(SparseVector out) {
    sum.drain(out);
    work.add(30 + 2 * sum.pattern.length + 8 * out.size);
  }
}
