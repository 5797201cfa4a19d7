package io.dasddp.core.internal.node;

import io.dasddp.api.cut.Cut;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.spi.Workers;
import java.util.List;

/**
 * One thing that training learned about a cost-to-go. The updates in order are all that a policy
 * knows.
 */
public sealed interface CutUpdate extends Workers.Update<Workspace> {
  /** Returns the position of the successors whose cost-to-go it is about. */
  int successors();

  /** One valid cut for each branch, made at a state. */
  record Optimality(int successors, Point state, List<Cut> cuts) implements CutUpdate {
    @Override
    public void apply(Workspace workspace) {
      workspace.costToGo(workspace.problem().successors().get(successors)).refine(state, cuts);
    }
  }

  /** One valid cut on the cost-to-go as a whole, made at a state. */
  record Combined(int successors, Point state, Cut cut) implements CutUpdate {
    @Override
    public void apply(Workspace workspace) {
      workspace.costToGo(workspace.problem().successors().get(successors)).refine(state, cut);
    }
  }

  /** A function that is at most zero at every state from which every branch is feasible. */
  record Feasibility(int successors, Cut cut) implements CutUpdate {
    @Override
    public void apply(Workspace workspace) {
      workspace.costToGo(workspace.problem().successors().get(successors)).exclude(cut);
    }
  }
}
