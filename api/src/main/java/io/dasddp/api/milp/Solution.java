package io.dasddp.api.milp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one solve found. The status, the incumbent, the bound and the duals are kept apart. A
 * solution takes over the arrays that it is made from and hands them out without copying.
 */
public final class Solution {
  /** Why a solve ended. */
  public enum Status {
    /** The incumbent is within the gap of the bound. */
    OPTIMAL,
    /** No point is feasible. */
    INFEASIBLE,
    /** Feasible points of any low cost exist. */
    UNBOUNDED,
    /** The time ran out. */
    TIME_LIMIT,
    /** {@link MilpModel#interrupt} was called. */
    INTERRUPTED
  }

  private final Status status;
  private final double objective;
  private final double bound;
  private final double @Nullable [] values;
  private final double @Nullable [] rowDuals;
  private final double @Nullable [] reducedCosts;
  private double @Nullable [] farkasRay;

  private Solution(
      Status status,
      double objective,
      double bound,
      double @Nullable [] values,
      double @Nullable [] rowDuals,
      double @Nullable [] reducedCosts) {
    this.status = status;
    this.objective = objective;
    this.bound = bound;
    this.values = values;
    this.rowDuals = rowDuals;
    this.reducedCosts = reducedCosts;
  }

  /** Returns the optimum of a linear program, whose bound is its objective. */
  public static Solution ofLp(
      double objective, double[] values, double[] rowDuals, double[] reducedCosts) {
    return new Solution(Status.OPTIMAL, objective, objective, values, rowDuals, reducedCosts);
  }

  /** Returns an incumbent without duals, and the bound that the solver proved. */
  public static Solution ofIncumbent(
      Status status, double objective, double bound, double[] values) {
    return new Solution(status, objective, bound, values, null, null);
  }

  /** Returns a solve that was stopped without an incumbent. The bound may be negative infinity. */
  public static Solution stopped(Status status, double bound) {
    return new Solution(status, Double.POSITIVE_INFINITY, bound, null, null, null);
  }

  /** Returns the finding that no point is feasible. Its bound is positive infinity. */
  public static Solution infeasible() {
    return stopped(Status.INFEASIBLE, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the finding that no point of an LP is feasible, with its proof, which spares the engine
   * a search for one.
   *
   * @param farkasRay a multiplier for each row, such that the rows add up to more than the columns'
   *     bounds allow; a positive one takes its row's lower bound, and a negative one the upper
   */
  public static Solution infeasible(double[] farkasRay) {
    Solution solution = infeasible();
    solution.farkasRay = farkasRay;
    return solution;
  }

  /** Returns the finding that the program is unbounded. Its bound is negative infinity. */
  public static Solution unbounded() {
    return stopped(Status.UNBOUNDED, Double.NEGATIVE_INFINITY);
  }

  /** Returns why the solve ended. */
  public Status status() {
    return status;
  }

  /** Returns the incumbent's cost, or positive infinity if there is no incumbent. */
  public double objective() {
    return objective;
  }

  /** Returns a proven lower bound on the optimum. It is never taken from a MILP's incumbent. */
  public double bound() {
    return bound;
  }

  /** Returns whether there is an incumbent. */
  public boolean hasValues() {
    return values != null;
  }

  /** Returns whether there are row duals and reduced costs. */
  public boolean hasDuals() {
    return rowDuals != null;
  }

  /** Returns the incumbent by column, or throws {@link IllegalStateException} if there is none. */
  public double[] values() {
    return present(values, "incumbent");
  }

  /**
   * Returns for each row the objective's rate of change as its active bound rises, or throws {@link
   * IllegalStateException} if there are no duals.
   */
  public double[] rowDuals() {
    return present(rowDuals, "duals");
  }

  /**
   * Returns for each column, fixed ones too, its cost minus the duals' sum over its entries, or
   * throws {@link IllegalStateException} if there are no duals.
   */
  public double[] reducedCosts() {
    return present(reducedCosts, "duals");
  }

  /** Returns the proof that was given to {@link #infeasible(double[])}, if any. */
  public Optional<double[]> farkasRay() {
    return Optional.ofNullable(farkasRay);
  }

  private double[] present(double @Nullable [] array, String what) {
    if (array == null) {
      throw new IllegalStateException("this " + status + " solve has no " + what);
    }
    return array;
  }
}
