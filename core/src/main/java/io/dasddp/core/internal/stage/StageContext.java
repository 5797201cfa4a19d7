package io.dasddp.core.internal.stage;

import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.lp.Solvers;
import io.dasddp.core.internal.problem.Failure;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.problem.RandomData;
import io.dasddp.core.internal.problem.StageProgram;
import java.util.List;
import java.util.stream.Stream;

/**
 * What all subproblems of one stage share.
 *
 * @param future the cost-to-go of the stage's outgoing state
 * @param admission the feasibility cuts on its incoming state, which grow
 * @param memory how many moves one subproblem may remember
 * @param dearest the largest cost that a column of this stage or a later one usually runs up
 */
record StageContext(
    Problem problem,
    int stage,
    CostToGo future,
    List<Row> admission,
    Layout layout,
    RandomData randomData,
    Selection selection,
    Solvers solvers,
    int memory,
    double dearest) {
  Problem.Step step() {
    return problem.steps().get(stage);
  }

  StageProgram program() {
    return problem.stage(stage);
  }

  /** Returns the stage under a random vector with its feasibility cuts, but no cost-to-go. */
  LinearProgram constrained(double[] random) {
    return withRows(program().realize(random), future.feasibility());
  }

  /** Returns the stage under a random vector with all its cuts. */
  LinearProgram whole(double[] random) {
    return withRows(layout.attach(constrained(random)), future.approximation().rows());
  }

  /** Returns the subproblem at an incoming state, for an error message. */
  Failure failure(int outcome, Point state, double[] random) {
    return problem.failure(stage, outcome, state, constrained(random));
  }

  private LinearProgram withRows(LinearProgram program, List<Row> cuts) {
    return new LinearProgram(
        program.columns(),
        Stream.concat(program.rows().stream(), cuts.stream().map(layout::place)).toList());
  }
}
