package io.dasddp.core.internal.stage;

import io.dasddp.core.internal.problem.StageProgram;
import org.jspecify.annotations.Nullable;

/**
 * A warm model and its searches. A fixed set of outcomes uses it, so a run does not depend on which
 * thread does.
 */
final class Lane implements AutoCloseable {
  final WarmModel model;
  private final StageProgram stage;
  private final int nodeLimit;
  private final Branching atState;
  private @Nullable Branching overStates;

  Lane(WarmModel model, StageProgram stage, int nodeLimit) {
    this.model = model;
    this.stage = stage;
    this.nodeLimit = nodeLimit;
    this.atState = new Branching(model, stage, stage.stateCount(), nodeLimit);
  }

  /** Returns the search with the incoming state fixed. */
  Branching atState() {
    return atState;
  }

  /** Returns the search that chooses the incoming state too. */
  Branching overStates() {
    if (overStates == null) {
      overStates = new Branching(model, stage, 0, nodeLimit);
    }
    return overStates;
  }

  @Override
  public void close() {
    model.close();
  }
}
