package io.dasddp.core.internal.stage;

import io.dasddp.api.milp.LinearProgram;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.problem.StageProgram;
import io.dasddp.core.internal.run.Stop;
import java.util.stream.Stream;

/**
 * What all subproblems of one stage share.
 *
 * @param future the cost-to-go of the stage's outgoing state
 * @param memory how many moves one subproblem may remember
 */
record StageContext(
    Problem problem,
    int stage,
    CostToGo future,
    Layout layout,
    Selection selection,
    Stop stop,
    int memory) {
  Problem.Step step() {
    return problem.steps().get(stage);
  }

  StageProgram program() {
    return problem.stage(stage);
  }

  /** Returns the stage under a random vector with its feasibility cuts, but no cost-to-go. */
  LinearProgram constrained(double[] random) {
    LinearProgram own = program().realize(random);
    return new LinearProgram(
        own.columns(),
        Stream.concat(own.rows().stream(), future.feasibility().stream().map(layout::place))
            .toList());
  }
}
