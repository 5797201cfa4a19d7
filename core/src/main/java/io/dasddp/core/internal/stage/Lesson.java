package io.dasddp.core.internal.stage;

import io.dasddp.api.cut.Cut;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.spi.Workers;
import java.util.List;

/**
 * One thing that training learned about a stage's cost. The lessons in order are all that a policy
 * knows.
 */
public sealed interface Lesson extends Workers.Update<Workspace> {
  /** Returns the stage, from 1 up, whose incoming states it is about. */
  int stage();

  /** One valid cut for each outcome of the stage, made at a state. */
  record Refinement(int stage, Point state, List<Cut> cuts) implements Lesson {
    @Override
    public void apply(Workspace workspace) {
      workspace.costToGo(stage).refine(state, cuts);
    }
  }

  /** A function that is at most zero at every state from which the stage is feasible. */
  record Feasibility(int stage, Cut cut) implements Lesson {
    @Override
    public void apply(Workspace workspace) {
      workspace.costToGo(stage).exclude(cut);
    }
  }
}
