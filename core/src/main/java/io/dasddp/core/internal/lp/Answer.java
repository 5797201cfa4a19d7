package io.dasddp.core.internal.lp;

import io.dasddp.api.milp.Solution;

/**
 * What has been proven about a program. Nobody changes its arrays.
 *
 * @param objective the cost of the values: positive infinity if there are none, and negative
 *     infinity if the program is unbounded
 * @param bound at most the optimum, and positive infinity if the program is infeasible
 * @param values a feasible point, or an empty array
 * @param duals the multipliers of the rows that prove the bound of an LP, or an empty array
 * @param reducedCosts by column, under those multipliers
 */
@SuppressWarnings("ArrayRecordComponent")
public record Answer(
    double objective, double bound, double[] values, double[] duals, double[] reducedCosts) {
  static final double[] NONE = {};
  public static final Answer INFEASIBLE = withoutPoint(Double.POSITIVE_INFINITY, NONE, NONE);
  static final Answer UNBOUNDED = of(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, NONE);

  /** Returns a point and a bound that no duals come with. */
  public static Answer of(double objective, double bound, double[] values) {
    return new Answer(objective, bound, values, NONE, NONE);
  }

  static Answer withoutPoint(double bound, double[] duals, double[] reducedCosts) {
    return new Answer(Double.POSITIVE_INFINITY, bound, NONE, duals, reducedCosts);
  }

  public boolean solved() {
    return Double.isFinite(objective);
  }

  public boolean infeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }

  public boolean unbounded() {
    return objective == Double.NEGATIVE_INFINITY;
  }

  /** Returns the answer in the form that plugins know. */
  public Solution solution() {
    if (!solved()) {
      return infeasible() ? Solution.infeasible() : Solution.unbounded();
    }
    return reducedCosts.length == 0 && values.length > 0
        ? Solution.ofIncumbent(Solution.Status.OPTIMAL, objective, bound, values)
        : Solution.ofLp(bound, values, duals, reducedCosts);
  }
}
