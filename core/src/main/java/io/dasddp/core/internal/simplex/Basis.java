package io.dasddp.core.internal.simplex;

/**
 * A program with a basis and its primal and dual solutions. It notes changes to the program as they
 * come, and catches up with them all at once.
 */
final class Basis {
  final Work work = new Work();
  final Variables variables = new Variables();
  final Factors factors = new Factors(work);
  final Matrix matrix;
  final Tableau tableau;
  final PrimalSolution primal;
  final DualSolution dual;

  private final double[] costs;

  /** The variables whose bounds or rows have changed. */
  private final IndexSet changed = new IndexSet();

  private boolean valuesStale = true;
  private boolean dualsStale = true;

  Basis(double[] lower, double[] upper, double[] costs) {
    this.costs = costs.clone();
    matrix = new Matrix(costs.length);
    tableau = new Tableau(matrix, factors, work);
    primal = new PrimalSolution(matrix, variables, tableau, this.costs, work);
    dual = new DualSolution(matrix, variables, tableau, this.costs, work);
    reserve(costs.length);
    System.arraycopy(lower, 0, variables.lower, 0, costs.length);
    System.arraycopy(upper, 0, variables.upper, 0, costs.length);
  }

  void addRow(int[] columns, double[] coefficients, double lower, double upper) {
    int slack = matrix.variables();
    if (slack == variables.status.length) {
      reserve(slack + 1);
    }
    matrix.addRow(columns, coefficients);
    variables.lower[slack] = lower;
    variables.upper[slack] = upper;
    makeBasic(slack);
    measure(slack);
  }

  void removeRows(int[] rows) {
    int first = matrix.columns + rows[0];
    int[] to = new int[matrix.variables() - first];
    int removed = 0;
    for (int k = 0; k < to.length; k++) {
      if (removed < rows.length && rows[removed] == rows[0] + k) {
        removed++;
        to[k] = -1;
        if (variables.status[first + k] != Status.BASIC) {
          refresh();
        }
      } else {
        to[k] = first + k - removed;
        variables.copy(first + k, to[k]);
      }
    }
    matrix.renumber(first, to);
    factors.renumber(first, to);
    changed.renumber(first, to);
    primal.suspects.renumber(first, to);
  }

  void replaceRow(int row, int[] columns, double[] coefficients) {
    int slack = matrix.columns + row;
    matrix.replaceRow(row, columns, coefficients);
    if (variables.status[slack] != Status.BASIC) {
      refresh();
      return;
    }
    if (factors.rowPosition[slack] != Factors.NONE) {
      factors.discard();
    }
    measure(slack);
  }

  void setBounds(int variable, double lower, double upper) {
    if (lower != variables.lower[variable] || upper != variables.upper[variable]) {
      variables.lower[variable] = lower;
      variables.upper[variable] = upper;
      changed.add(variable);
    }
  }

  void setCost(int column, double cost) {
    dualsStale |= cost != costs[column];
    costs[column] = cost;
  }

  /** Has everything computed afresh from the data. */
  void refresh() {
    factors.discard();
    valuesStale = true;
    dualsStale = true;
  }

  boolean hasDrifted() {
    return primal.hasDrifted() || dual.hasDrifted();
  }

  /** Returns to the true costs. The duals may then be infeasible. */
  void removeShifts() {
    dual.recompute();
    primal.recomputeObjective();
  }

  /** Takes the statuses of the variables that both programs have. The other slacks are basic. */
  void copyFrom(Basis other) {
    int shared = Math.min(matrix.variables(), other.matrix.variables());
    System.arraycopy(other.variables.status, 0, variables.status, 0, shared);
    System.arraycopy(other.variables.value, 0, variables.value, 0, shared);
    System.arraycopy(other.variables.weight, 0, variables.weight, 0, shared);
    for (int slack = shared; slack < matrix.variables(); slack++) {
      makeBasic(slack);
    }
    refresh();
  }

  /**
   * Brings the factors and solutions up to date. If more than the factors had to change, it makes
   * the duals feasible, by shifts if need be, and returns true.
   */
  boolean catchUp() {
    if (factors.isDue()) {
      factorise();
    }
    if (dualsStale) {
      dual.recompute();
      settleAll();
    } else if (changed.size > 0) {
      settleChanged();
    } else {
      return false;
    }
    return true;
  }

  /** Exchanges a basic variable that has reached a bound for a nonbasic one. */
  void exchange(int leaving, boolean atUpper, int entering, double pivot) {
    variables.rest(leaving, atUpper);
    variables.value[leaving] = variables.restingValue(leaving);
    variables.status[entering] = Status.BASIC;
    variables.reducedCost[entering] = 0;
    primal.suspects.add(entering);
    factors.exchange(leaving, entering, pivot);
  }

  private void settleChanged() {
    work.add(10L * changed.size);
    while (changed.size > 0) {
      int variable = changed.pop();
      if (variables.status[variable] == Status.BASIC) {
        primal.suspects.add(variable);
      } else {
        settle(variable);
        primal.place(variable);
      }
    }
    primal.follow();
  }

  private void settleAll() {
    for (int variable = 0; variable < matrix.variables(); variable++) {
      if (variables.status[variable] == Status.BASIC) {
        continue;
      }
      if (valuesStale) {
        settle(variable);
      } else if (variables.gain(variable) > dual.tolerance()) {
        changed.add(variable);
      }
    }
    if (valuesStale) {
      changed.clear();
      primal.recompute();
    } else {
      settleChanged();
      primal.recomputeObjective();
    }
    valuesStale = false;
    dualsStale = false;
  }

  /** Chooses the bound that a reduced cost points at, or the nearer one if it is zero. */
  private void settle(int variable) {
    double cost = variables.reducedCost[variable];
    double value = variables.value[variable];
    variables.rest(
        variable,
        Math.abs(cost) > dual.tolerance()
            ? cost < 0
            : variables.upper[variable] - value < value - variables.lower[variable]);
    if (variables.gain(variable) > dual.tolerance()) {
      dual.shift(variable);
    }
  }

  /** Factorises the basis, and puts slacks in the place of columns that make it singular. */
  private void factorise() {
    byte[] status = variables.status;
    if (Elimination.factorise(matrix, status, factors, work)) {
      return;
    }
    for (int column = 0; column < matrix.columns; column++) {
      if (status[column] == Status.BASIC && factors.columnPosition[column] == Factors.NONE) {
        variables.rest(column, false);
      }
    }
    for (int slack = matrix.columns; slack < matrix.variables(); slack++) {
      if (status[slack] != Status.BASIC && factors.rowPosition[slack] == Factors.NONE) {
        makeBasic(slack);
      }
    }
    valuesStale = true;
    dualsStale = true;
  }

  private void makeBasic(int slack) {
    variables.status[slack] = Status.BASIC;
    variables.reducedCost[slack] = 0;
    variables.weight[slack] = 1;
  }

  private void measure(int slack) {
    if (!valuesStale) {
      variables.value[slack] = matrix.activity(slack - matrix.columns, variables.value);
      changed.add(slack);
    }
  }

  private void reserve(int count) {
    int length = tableau.reserve(count);
    variables.reserve(length);
    factors.reserve(length);
    changed.reserve(length);
    primal.suspects.reserve(length);
  }
}
