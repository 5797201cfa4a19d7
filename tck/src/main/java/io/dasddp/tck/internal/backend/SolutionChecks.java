package io.dasddp.tck.internal.backend;

import static io.dasddp.tck.internal.rule.Violation.require;
import static io.dasddp.tck.internal.rule.Violation.requireClose;
import static io.dasddp.tck.internal.rule.Violation.tolerance;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.milp.Solution.Status;
import io.dasddp.tck.internal.reference.BruteForce;
import io.dasddp.tck.internal.reference.ReferenceSimplex;
import java.util.Arrays;

/** Checks a backend's solutions against the kit's own. */
final class SolutionChecks {
  private static final double FEASIBILITY = 1e-6;

  private SolutionChecks() {}

  static Solution requireRelaxed(MilpModel model, LinearProgram program) {
    return requireExact(
        "relax",
        model.relax(Limits.NONE),
        program,
        ReferenceSimplex.minimize(program).bound(),
        false);
  }

  static Solution requireSolved(MilpModel model, LinearProgram program) {
    return requireExact(
        "solve", model.solve(Limits.NONE), program, BruteForce.minimum(program), true);
  }

  static Solution requireExact(
      String call, Solution solution, LinearProgram program, double optimum, boolean integral) {
    Status expected =
        Double.isFinite(optimum)
            ? Status.OPTIMAL
            : optimum > 0 ? Status.INFEASIBLE : Status.UNBOUNDED;
    require(
        solution.status() == expected,
        "%s ended %s, but should end %s",
        call,
        solution.status(),
        expected);
    // Each of the rows and bounds may be missed a little, and the misses add up in the objective.
    double tolerance = 10 * tolerance(optimum);
    requireClose("the bound of " + call, solution.bound(), optimum, tolerance);
    if (expected == Status.OPTIMAL) {
      requireClose("the objective of " + call, solution.objective(), optimum, tolerance);
      requireIncumbent(solution, program, integral);
    }
    return solution;
  }

  /** Checks a solve that was allowed to stop short of the optimum. */
  static void requireHonest(
      Solution solution, LinearProgram program, double optimum, Limits limits) {
    require(
        solution.status() != Status.INFEASIBLE && solution.status() != Status.UNBOUNDED,
        "solve ended %s, but the optimum is %s",
        solution.status(),
        optimum);
    require(
        solution.bound() <= optimum + tolerance(optimum),
        "the bound %s is above the optimum %s; the incumbent's cost is %s",
        solution.bound(),
        optimum,
        solution.objective());
    if (solution.hasValues()) {
      requireIncumbent(solution, program, true);
    }
    if (solution.status() == Status.OPTIMAL) {
      double allowed =
          limits.gap() * Math.max(1, Math.abs(solution.objective())) + tolerance(optimum);
      require(
          solution.hasValues() && solution.objective() - solution.bound() <= allowed,
          "solve ended OPTIMAL with the objective %s and the bound %s, but the gap asked for is %s",
          solution.objective(),
          solution.bound(),
          limits.gap());
    }
  }

  private static void requireIncumbent(Solution solution, LinearProgram program, boolean integral) {
    double[] point = solution.values();
    require(
        point.length == program.columns().size(),
        "there are %s values for %s columns",
        point.length,
        program.columns().size());
    for (int j = 0; j < point.length; j++) {
      Column column = program.columns().get(j);
      require(
          point[j] >= column.lower() - FEASIBILITY && point[j] <= column.upper() + FEASIBILITY,
          "the point %s breaks the bounds of c%s",
          point,
          j);
      require(
          !(integral && column.integer())
              || Math.abs(point[j] - Math.rint(point[j])) <= FEASIBILITY,
          "the point %s is fractional in c%s",
          point,
          j);
    }
    program
        .rows()
        .forEach(
            row ->
                require(
                    row.violation(point) <= FEASIBILITY,
                    "the point %s breaks the row %s",
                    point,
                    row));
    requireClose(
        "the objective",
        solution.objective(),
        ReferenceSimplex.cost(program, point),
        10 * tolerance(solution.objective()));
  }

  /** Checks that the duals prove the optimum: by their signs, and by complementary slackness. */
  static void requireDuals(Solution solution, LinearProgram program) {
    require(solution.hasDuals(), "relax ended %s without duals", solution.status());
    double[] point = solution.values();
    double[] duals = solution.rowDuals();
    require(
        duals.length == program.rows().size() && solution.reducedCosts().length == point.length,
        "there are %s row duals and %s reduced costs",
        duals.length,
        solution.reducedCosts().length);
    double[] reduced = program.columns().stream().mapToDouble(Column::cost).toArray();
    for (int i = 0; i < duals.length; i++) {
      Row row = program.rows().get(i);
      requireSign("the dual of row " + i, duals[i], row.activity(point), row.lower(), row.upper());
      for (int k = 0; k < row.size(); k++) {
        reduced[row.column(k)] -= duals[i] * row.coefficient(k);
      }
    }
    for (int j = 0; j < point.length; j++) {
      Column column = program.columns().get(j);
      requireClose(
          "given the row duals " + Arrays.toString(duals) + ", the reduced cost of c" + j,
          solution.reducedCosts()[j],
          reduced[j],
          tolerance(reduced[j]));
      requireSign(
          "the reduced cost of c" + j, reduced[j], point[j], column.lower(), column.upper());
    }
  }

  private static void requireSign(
      String what, double dual, double level, double lower, double upper) {
    require(
        Math.abs(dual) <= FEASIBILITY
            || Math.abs(level - (dual > 0 ? lower : upper)) <= FEASIBILITY,
        "%s is %s, which needs its %s bound to be active; it is at %s, between %s and %s",
        what,
        dual,
        dual > 0 ? "lower" : "upper",
        level,
        lower,
        upper);
  }
}
