package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/**
 * Keeps the values of the basic solution up to date, with an estimate of the rounding error that
 * the updates have left in them.
 */
final class PrimalSolution {
  private static final double LEAST_TOLERANCE = 2e-12;

  /** The most updates between two refinements. */
  private static final int MOST_UPDATES = 512;

  private final Matrix matrix;
  private final Variables variables;
  private final double[] costs;
  private final Work work;
  private final SparseVector moves = new SparseVector();
  private final SparseVector changes = new SparseVector();

  /** A bit for each basic variable that is out of bounds. */
  private long[] violated = new long[0];

  private double tolerance = LEAST_TOLERANCE;
  private double error;
  private double objective;

  PrimalSolution(Matrix matrix, Variables variables, double[] costs, Work work) {
    this.matrix = matrix;
    this.variables = variables;
    this.costs = costs;
    this.work = work;
  }

  void reserve(int length) {
    violated = Arrays.copyOf(violated, Bits.words(length));
  }

  /** Returns how far a value may lie outside its bounds. */
  double tolerance() {
    return tolerance;
  }

  boolean hasDrifted() {
    return error > tolerance;
  }

  /** Returns the objective as the updates have it. */
  double objective() {
    return objective;
  }

  double recomputeObjective() {
    double[] value = variables.value;
    double sum = 0;
    for (int column = 0; column < costs.length; column++) {
      sum += costs[column] * value[column];
    }
    work.add(costs.length);
    objective = sum;
    return sum;
  }

  /** Returns the variable that is furthest out of bounds for its weight, or -1 if none is out. */
  int mostViolated() {
    double[] weight = variables.weight;
    int best = -1;
    int count = 0;
    double most = -1;
    for (int word = 0; word < violated.length; word++) {
      for (long bits = violated[word]; bits != 0; bits &= bits - 1) {
        int variable = (word << 6) + Bits.lowest(bits);
        double violation = variables.violation(variable);
        if (violation * violation > most * weight[variable]) {
          most = violation * violation / weight[variable];
          best = variable;
        }
        count++;
      }
    }
    work.add(30 + violated.length + 5L * count);
    return best;
  }

  /** Notes whether a variable is out of bounds, after a change to its value or to them. */
  void review(int variable) {
    double value = variables.value[variable];
    long out =
        Bits.less(value + tolerance, variables.lower[variable])
            | Bits.less(variables.upper[variable], value - tolerance);
    Bits.put(violated, variable, out);
  }

  /** Forgets a slack that is gone. */
  void forget(int slack) {
    Bits.put(violated, slack, 0);
  }

  /** Puts a nonbasic variable where its status says. The basic ones wait for {@link #follow}. */
  void place(int variable) {
    double target = variables.restingValue(variable);
    double step = target - variables.value[variable];
    if (step != 0) {
      variables.value[variable] = target;
      objective += step * variables.reducedCost[variable];
      moves.add(variable, step);
    }
  }

  /** Has the basic variables follow those that were placed. */
  void follow(Tableau tableau) {
    if (moves.size > 0) {
      error += tableau.respond(moves, changes);
      moves.size = 0;
      add(changes, 1);
    }
  }

  /** Moves a nonbasic variable, and the basic ones at rates that have an error. */
  void advance(int variable, double step, SparseVector rates, double rateError) {
    variables.value[variable] += step;
    objective += step * variables.reducedCost[variable];
    error += Math.abs(step) * rateError;
    add(rates, step);
  }

  /** Forgets the basic values, and puts the others where their statuses say. */
  void reset() {
    for (int variable = 0; variable < matrix.variables(); variable++) {
      boolean basic = variables.status[variable] == Status.BASIC;
      variables.value[variable] = basic ? 0 : variables.restingValue(variable);
    }
  }

  /** Corrects the basic values by the rows' residuals: a step of iterative refinement. */
  void refine(Tableau tableau) {
    double[] value = variables.value;
    for (int row = 0; row < matrix.rows; row++) {
      int slack = matrix.columns + row;
      double activity = matrix.activity(row, value);
      if (variables.status[slack] == Status.BASIC) {
        value[slack] = activity;
      } else if (Math.abs(value[slack] - activity) > LEAST_TOLERANCE / 64) {
        moves.add(slack, value[slack] - activity);
      }
      work.add(15 + matrix.rowColumns[row].length);
    }
    error = 0;
    follow(tableau);
    double largest = 0;
    for (int column = 0; column < costs.length; column++) {
      double size = Math.abs(value[column]);
      largest = size > largest ? size : largest;
    }
    tolerance = Math.max(LEAST_TOLERANCE, 4e-15 * largest);
    for (int variable = 0; variable < matrix.variables(); variable++) {
      review(variable);
    }
    recomputeObjective();
    work.add(4L * matrix.variables());
  }

  private void add(SparseVector rates, double step) {
    int[] indices = rates.indices;
    double[] entries = rates.values;
    double[] value = variables.value;
    for (int k = 0; k < rates.size; k++) {
      value[indices[k]] += step * entries[k];
      review(indices[k]);
    }
    error += tolerance / MOST_UPDATES;
    work.add(10 + 4L * rates.size);
  }
}
