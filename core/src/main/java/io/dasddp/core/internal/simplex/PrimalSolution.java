package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/**
 * Keeps the values of the basic solution up to date, with an estimate of the rounding error that
 * the updates have left in them.
 */
final class PrimalSolution {
  private static final double LEAST_TOLERANCE = 2e-12;

  /** Holds every basic variable that is out of bounds, and perhaps others. */
  final IndexSet suspects = new IndexSet();

  private final Matrix matrix;
  private final Variables variables;
  private final Tableau tableau;
  private final double[] costs;
  private final Work work;
  private final SparseVector changes = new SparseVector();
  private double tolerance = LEAST_TOLERANCE;
  private double error;
  private double objective;
  private boolean moved;

  PrimalSolution(Matrix matrix, Variables variables, Tableau tableau, double[] costs, Work work) {
    this.matrix = matrix;
    this.variables = variables;
    this.tableau = tableau;
    this.costs = costs;
    this.work = work;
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

  /** Puts a nonbasic variable where its status says. The basic ones wait for {@link #follow}. */
  void place(int variable) {
    double target = variables.restingValue(variable);
    double step = target - variables.value[variable];
    if (step != 0) {
      variables.value[variable] = target;
      objective += step * variables.reducedCost[variable];
      tableau.move(variable, step);
      moved = true;
    }
  }

  /** Has the basic variables follow those that were placed. */
  void follow() {
    if (moved) {
      moved = false;
      tableau.respond(changes);
      add(changes, 1);
    }
  }

  /** Moves a nonbasic variable, and the basic ones at their rates. */
  void advance(int variable, double step, SparseVector rates) {
    variables.value[variable] += step;
    objective += step * variables.reducedCost[variable];
    add(rates, step);
  }

  /** Computes all values from the bounds and statuses. */
  void recompute() {
    double[] value = variables.value;
    Arrays.fill(value, 0);
    suspects.clear();
    for (int variable = 0; variable < matrix.variables(); variable++) {
      if (variables.status[variable] != Status.BASIC) {
        place(variable);
      } else if (variables.violation(variable) > 0) {
        suspects.add(variable);
      }
    }
    moved = false;
    tableau.respondPrecisely(changes);
    tolerance = LEAST_TOLERANCE;
    add(changes, 1);
    double largest = 0;
    for (int column = 0; column < costs.length; column++) {
      double size = Math.abs(value[column]);
      largest = size > largest ? size : largest;
    }
    tolerance = Math.max(LEAST_TOLERANCE, 1e-14 * largest);
    error = 0;
    recomputeObjective();
    work.add(4L * matrix.variables());
  }

  private void add(SparseVector rates, double step) {
    int[] indices = rates.indices;
    double[] entries = rates.values;
    byte[] status = variables.status;
    double[] value = variables.value;
    double[] lower = variables.lower;
    double[] upper = variables.upper;
    double tolerance = this.tolerance;
    double squares = 0;
    double residual = 0;
    for (int k = 0; k < rates.size; k++) {
      int variable = indices[k];
      double rate = entries[k];
      if (status[variable] == Status.BASIC) {
        double x = value[variable] + step * rate;
        value[variable] = x;
        squares += rate * rate;
        if (x < lower[variable] - tolerance || x > upper[variable] + tolerance) {
          suspects.add(variable);
        }
      } else {
        residual += Math.abs(rate);
      }
    }
    error += tolerance / 512 + Math.abs(step) * (residual + 2e-16 * Math.sqrt(squares));
  }
}
