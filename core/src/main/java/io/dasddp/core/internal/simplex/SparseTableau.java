package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/** Computes the parts of the tableau that are asked for from sparse factors of the basis. */
final class SparseTableau implements Tableau {
  private static final double ROUNDING = 1e-16;
  private static final double LEAST_ERROR = 2e-15;
  private static final double LEAST_WEIGHT = 1e-4;

  /** A solve with a larger residual, for its size, calls for new factors. */
  private static final double MOST_RESIDUAL = 1e-12;

  private final Matrix matrix;
  private final Variables variables;
  private final Work work;
  private final Columns columns;
  private final Factors factors;
  private final Accumulator sum = new Accumulator();
  private final SparseVector solution = new SparseVector();
  private final SparseVector halfway = new SparseVector();

  /** A bit for each of the first {@link #marked} variables that is basic. */
  private long[] basic = new long[0];

  private int marked;

  SparseTableau(Matrix matrix, Variables variables, Work work) {
    this.matrix = matrix;
    this.variables = variables;
    this.work = work;
    columns = new Columns(matrix);
    factors = new Factors(work);
  }

  @Override
  public boolean prepare() {
    reserve();
    columns.catchUp(work);
    boolean regular = true;
    if (factors.isDue()) {
      marked = 0;
      regular = Elimination.factorise(matrix, columns.lists, variables.status, factors, work);
      if (!regular) {
        repair();
      }
    }
    for (; marked < matrix.variables(); marked++) {
      Bits.put(basic, marked, variables.status[marked] == Status.BASIC ? 1 : 0);
    }
    return regular;
  }

  /** Puts slacks in the place of the columns that made the basis singular. */
  private void repair() {
    byte[] status = variables.status;
    for (int column = 0; column < matrix.columns; column++) {
      if (status[column] == Status.BASIC && factors.columnPosition[column] == Factors.NONE) {
        variables.rest(column, false);
      }
    }
    for (int slack = matrix.columns; slack < matrix.variables(); slack++) {
      if (status[slack] != Status.BASIC && factors.rowPosition[slack] == Factors.NONE) {
        variables.makeBasic(slack);
      }
    }
  }

  @Override
  public void discard() {
    factors.discard();
  }

  @Override
  public boolean isFresh() {
    return factors.isFresh();
  }

  @Override
  public double row(int variable, SparseVector rates) {
    if (factors.columnPosition[variable] == Factors.NONE) {
      addRow(variable, 1);
    } else {
      sum.add(variable, 1);
    }
    return substitute(rates);
  }

  @Override
  public double express(SparseVector form, SparseVector rates) {
    sum.add(form.indices, form.values, 0, form.size, 1);
    return substitute(rates);
  }

  @Override
  public double column(int nonbasic, SparseVector rates) {
    move(nonbasic, 1);
    return balance(factors.spike(), rates);
  }

  @Override
  public double respond(SparseVector moves, SparseVector changes) {
    for (int k = 0; k < moves.size; k++) {
      move(moves.indices[k], moves.values[k]);
    }
    return balance(halfway, changes);
  }

  @Override
  public void exchange(
      int leaving, int entering, double pivot, SparseVector row, SparseVector column) {
    factors.exchange(leaving, entering, pivot);
    Bits.put(basic, leaving, 0);
    Bits.put(basic, entering, 1);
    updateWeights(leaving, entering, pivot, row, column);
  }

  @Override
  public void replace(int row, int[] indices, double[] coefficients) {
    reserve();
    columns.replace(row, indices, coefficients);
    if (factors.rowPosition[matrix.columns + row] != Factors.NONE) {
      factors.discard();
    }
  }

  @Override
  public void renumber(int first, int[] to) {
    reserve();
    columns.forgetFrom(first - matrix.columns);
    factors.renumber(first, to);
    marked = Math.min(marked, first);
  }

  /** Harris's Devex update, from the leaving variable's exact weight, which its slacks give. */
  private void updateWeights(
      int leaving, int entering, double pivot, SparseVector row, SparseVector column) {
    double[] weight = variables.weight;
    double squares = leaving >= matrix.columns ? 1 : 0;
    for (int k = row.size - 1; k >= 0 && row.indices[k] >= matrix.columns; k--) {
      squares += row.values[k] * row.values[k];
    }
    double scale = squares / (pivot * pivot);
    for (int k = 0; k < column.size; k++) {
      int variable = column.indices[k];
      weight[variable] = Math.max(weight[variable], scale * column.values[k] * column.values[k]);
    }
    weight[entering] = Math.max(LEAST_WEIGHT, scale);
    work.add(40 + 4L * column.size);
  }

  /** Adds the residuals that a nonbasic variable's move leaves in the rows. */
  private void move(int variable, double step) {
    if (variable < matrix.columns) {
      addColumn(variable, step);
    } else {
      sum.add(variable, -step);
    }
  }

  /** Cancels the residuals of the binding rows. Those of the others are their slacks' changes. */
  private double balance(SparseVector spike, SparseVector changes) {
    factors.solve(sum, solution, spike);
    for (int k = 0; k < solution.size; k++) {
      int variable = solution.indices[k];
      if (variable < matrix.columns) {
        sum.add(variable, solution.values[k]);
        addColumn(variable, solution.values[k]);
      }
    }
    return drain(true, changes);
  }

  /** Subtracts multiples of the binding rows from a linear form, to leave no basic variable. */
  private double substitute(SparseVector rates) {
    factors.solveTransposed(sum, solution);
    for (int k = 0; k < solution.size; k++) {
      sum.add(solution.indices[k], solution.values[k]);
      addRow(solution.indices[k], -solution.values[k]);
    }
    return drain(false, rates);
  }

  /** Lists the sum's basic entries or its nonbasic ones. The others are its errors. */
  private double drain(boolean wantBasic, SparseVector out) {
    double residual = sum.drain(basic, wantBasic, out);
    double norm = out.norm();
    if (residual > MOST_RESIDUAL * (1 + norm) && !factors.isFresh()) {
      factors.discard();
    }
    work.add(60 + 3L * sum.pattern.length + 12L * out.size);
    return LEAST_ERROR + residual + ROUNDING * norm;
  }

  private void addColumn(int column, double multiple) {
    SparseLists lists = columns.lists;
    int from = lists.start[column];
    int to = lists.end[column];
    sum.add(lists.indices, lists.values, from, to, multiple);
    work.add(15 + 3L * (to - from));
  }

  private void addRow(int slack, double multiple) {
    int[] indices = matrix.rowColumns[slack - matrix.columns];
    sum.add(indices, matrix.rowValues[slack - matrix.columns], 0, indices.length, multiple);
    work.add(15 + 3L * indices.length);
  }

  private void reserve() {
    if (factors.rowPosition.length < variables.status.length) {
      sum.reserve(variables.status.length);
      basic = Arrays.copyOf(basic, sum.pattern.length);
      factors.reserve(variables.status.length);
    }
  }
}
