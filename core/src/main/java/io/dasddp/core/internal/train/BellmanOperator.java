package io.dasddp.core.internal.train;

import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.node.CutUpdate;
import io.dasddp.core.internal.node.SubproblemTask;
import java.util.List;

/**
 * How one stage's uncertainty is handled. Its methods throw {@link FeasibilityCuts.Blocked} on
 * meeting an infeasible subproblem.
 */
interface BellmanOperator {
  /** Returns what the current policy does from each incoming state. */
  List<OutcomeSolutions> expand(List<Point> states);

  /** Returns the update that a family gives at each incoming state. */
  List<CutUpdate.Optimality> cuts(SubproblemTask.CutOf family, List<Point> states);
}
