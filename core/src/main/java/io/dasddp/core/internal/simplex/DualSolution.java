package io.dasddp.core.internal.simplex;

import java.util.Arrays;

/**
 * Keeps the reduced costs up to date, with an estimate of the rounding error that the updates have
 * left in them. The dual method may shift a cost by changing its reduced cost alone, so a
 * refinement removes all shifts.
 */
final class DualSolution {
  private static final double LEAST_TOLERANCE = 5e-13;
  private static final double PERTURBATION = 1e-7;

  /** The most updates between two refinements. */
  private static final int MOST_UPDATES = 512;

  private final Matrix matrix;
  private final Variables variables;
  private final double[] costs;
  private final Work work;
  private final SparseVector residuals = new SparseVector();
  private final SparseVector corrections = new SparseVector();
  private double tolerance = LEAST_TOLERANCE;
  private double error;
  private boolean shifted;
  private long random = 1;

  DualSolution(Matrix matrix, Variables variables, double[] costs, Work work) {
    this.matrix = matrix;
    this.variables = variables;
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

  /** Hears that the primal method found no reduced cost to improve on. */
  void confirm() {
    shifted = false;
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

  /**
   * Subtracts a multiple of the leaving variable's rates, which have an error, and gives that
   * variable the multiple.
   */
  void advance(int leaving, double step, SparseVector rates, double rateError) {
    if (step != 0) {
      shifted |= subtract(rates, step);
      error += Math.abs(step) * rateError + tolerance / MOST_UPDATES;
    }
    variables.reducedCost[leaving] = step;
  }

  /** Forgets the duals. */
  void reset() {
    Arrays.fill(variables.reducedCost, 0);
  }

  /**
   * Computes the columns' reduced costs from the true costs, and corrects the duals by those that
   * should be zero: a step of iterative refinement.
   */
  void refine(Tableau tableau) {
    double[] reducedCost = variables.reducedCost;
    System.arraycopy(costs, 0, reducedCost, 0, costs.length);
    for (int row = 0; row < matrix.rows; row++) {
      double dual = reducedCost[costs.length + row];
      if (Math.abs(dual) > Accumulator.TINY) {
        matrix.addMultiple(row, -dual, reducedCost);
        work.add(15 + matrix.rowColumns[row].length);
      } else {
        reducedCost[costs.length + row] = 0;
      }
    }
    residuals.size = 0;
    for (int column = 0; column < costs.length; column++) {
      if (variables.status[column] == Status.BASIC) {
        if (Math.abs(reducedCost[column]) > LEAST_TOLERANCE / 8) {
          residuals.add(column, reducedCost[column]);
        }
        reducedCost[column] = 0;
      }
    }
    error = 0;
    if (residuals.size > 0) {
      error = tableau.express(residuals, corrections);
      subtract(corrections, -1);
    }
    double largest = 0;
    for (int slack = costs.length; slack < matrix.variables(); slack++) {
      double size = Math.abs(reducedCost[slack]);
      largest = size > largest ? size : largest;
    }
    tolerance = Math.max(LEAST_TOLERANCE, 1e-14 * largest);
    shifted = false;
    work.add(5L * matrix.variables());
  }

  /** Returns whether that left a reduced cost with the wrong sign. */
  private boolean subtract(SparseVector rates, double step) {
    int[] indices = rates.indices;
    double[] entries = rates.values;
    byte[] status = variables.status;
    double[] reducedCost = variables.reducedCost;
    double tolerance = this.tolerance;
    boolean wrong = false;
    for (int k = 0; k < rates.size; k++) {
      int variable = indices[k];
      byte side = status[variable];
      double cost = reducedCost[variable] - step * entries[k];
      reducedCost[variable] = cost;
      if (side * cost < -tolerance || (side == Status.FREE && cost > tolerance)) {
        wrong = true;
      }
    }
    work.add(10 + 2L * rates.size);
    return wrong;
  }
}
