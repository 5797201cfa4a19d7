package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/**
 * Keeps the reduced costs up to date, with an estimate of the rounding error that the updates have
 * left in them. The dual method may shift a cost by changing its reduced cost alone, so computing
 * them afresh removes all shifts.
 */
final class DualSolution {
  private static final double LEAST_TOLERANCE = 5e-13;
  private static final double PERTURBATION = 1e-7;

  private final Matrix matrix;
  private final Variables variables;
  private final Tableau tableau;
  private final double[] costs;
  private final Work work;
  private final SparseVector fresh = new SparseVector();
  private double tolerance = LEAST_TOLERANCE;
  private double error;
  private boolean shifted;
  private long random = 1;

  DualSolution(Matrix matrix, Variables variables, Tableau tableau, double[] costs, Work work) {
    this.matrix = matrix;
    this.variables = variables;
    this.tableau = tableau;
    this.costs = costs;
    this.work = work;
  }

  /** Returns how far a reduced cost may have the wrong sign. */
  double tolerance() {
    return tolerance;
  }

  boolean hasDrifted() {
    return error > tolerance;
  }

  /** Returns whether the duals may be infeasible under the true costs. */
  boolean isShifted() {
    return shifted;
  }

  /** Shifts a nonbasic variable's cost so that it rests where it is, by a small random margin. */
  void shift(int variable) {
    byte side = variables.status[variable];
    double margin = Math.max(0, -variables.gain(variable)) + PERTURBATION * (1 + nextRandom());
    variables.reducedCost[variable] = side == Status.FREE ? 0 : side * margin;
    shifted = true;
  }

  /** Breaks the ties among the reduced costs, on which the dual method could stall. */
  void perturb() {
    for (int variable = 0; variable < matrix.variables(); variable++) {
      if (Math.abs(variables.status[variable]) == 1) {
        shift(variable);
      }
    }
    work.add(5L * matrix.variables());
  }

  /** Returns the next number in [0, 1) of a fixed sequence: Knuth's linear congruential one. */
  double nextRandom() {
    random = random * 6364136223846793005L + 1442695040888963407L;
    return (random >>> 11) * 0x1p-53;
  }

  /** Takes a wrong sign off the reduced cost of a variable that is about to enter. */
  void level(int variable) {
    double gain = variables.gain(variable);
    if (gain > 0) {
      variables.reducedCost[variable] = 0;
      error += gain;
      shifted |= gain > tolerance;
    }
  }

  /** Subtracts a multiple of the leaving variable's row, and gives that variable the multiple. */
  void advance(int leaving, double step, SparseVector rates) {
    if (step != 0) {
      subtract(rates, step);
    }
    variables.reducedCost[leaving] = step;
  }

  /** Computes the reduced costs from the true costs. */
  void recompute() {
    for (int column = 0; column < costs.length; column++) {
      if (costs[column] != 0) {
        tableau.include(column, costs[column]);
      }
    }
    tableau.expressPrecisely(fresh);
    Arrays.fill(variables.reducedCost, 0);
    double largest = 0;
    for (int k = 0; k < fresh.size; k++) {
      int variable = fresh.indices[k];
      if (variables.status[variable] != Status.BASIC) {
        variables.reducedCost[variable] = fresh.values[k];
        if (variable >= costs.length) {
          largest = Math.max(largest, Math.abs(fresh.values[k]));
        }
      }
    }
    tolerance = Math.max(LEAST_TOLERANCE, 1e-14 * largest);
    error = 0;
    shifted = false;
    work.add(3L * matrix.variables());
  }

  private void subtract(SparseVector rates, double step) {
    int[] indices = rates.indices;
    double[] entries = rates.values;
    byte[] status = variables.status;
    double[] reducedCost = variables.reducedCost;
    double tolerance = this.tolerance;
    double squares = 0;
    double residual = 0;
    for (int k = 0; k < rates.size; k++) {
      int variable = indices[k];
      double rate = entries[k];
      byte side = status[variable];
      if (side == Status.BASIC) {
        residual += Math.abs(rate);
      } else {
        double cost = reducedCost[variable] - step * rate;
        reducedCost[variable] = cost;
        squares += rate * rate;
        if (side * cost < -tolerance || (side == Status.FREE && cost > tolerance)) {
          shifted = true;
        }
      }
    }
    error += tolerance / 512 + Math.abs(step) * (residual + 2e-16 * Math.sqrt(squares));
  }
}
