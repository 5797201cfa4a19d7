package io.dasddp.core.internal.engine;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.cut.Cut;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.lp.Unsettled;
import io.dasddp.core.internal.problem.Failure;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.StageProgram;
import io.dasddp.core.internal.stage.FeasibleStates;
import io.dasddp.core.internal.stage.Lesson;
import io.dasddp.core.internal.stage.Workspace;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns an infeasible subproblem into a feasibility cut, or into the finding that the model is
 * infeasible.
 */
@Singleton
final class Recourse {
  /** Ends the pass in hand, because its states were just cut off. */
  static final class Blocked extends RuntimeException {
    private static final long serialVersionUID = 1;

    Blocked() {
      super("a state was cut off", null, false, false);
    }
  }

  private record Made(int stage, double intercept, Point slopes) {}

  private final Workspace workspace;
  private final Dispatcher dispatcher;
  private final Selection selection;
  private final Set<Made> made = new HashSet<>();
  private @Nullable Failure cause;

  @Inject
  Recourse(Workspace workspace, Dispatcher dispatcher, Selection selection) {
    this.workspace = workspace;
    this.dispatcher = dispatcher;
    this.selection = selection;
  }

  /**
   * Cuts off a state at which an outcome is infeasible, and returns the exception that ends the
   * pass.
   */
  Blocked cutOff(int stage, int outcome, Point state) {
    return cutOff(
        stage, outcome, state, workspace.problem().stage(stage).distribution().values(outcome));
  }

  /** Does the same for any random vector. The outcome is -1 if it is none of the stage's. */
  Blocked cutOff(int stage, int outcome, Point state, double[] random) {
    Failure failure = workspace.failure(stage, outcome, state, random);
    // Earlier stages fail only as a consequence, so the latest stage's failure is the one to
    // report.
    if (cause == null || stage >= cause.stage()) {
      cause = failure;
    }
    FeasibleStates feasible = workspace.feasibleStates(stage, random);
    if (stage == 0 || feasible.isEmpty()) {
      throw cause.infeasible(selection.engine(), workspace.solvers());
    }
    Cut cut = feasible.separate(state).orElseGet(() -> noGood(failure, state));
    if (!made.add(new Made(stage, cut.intercept(), new Point(cut.slopes())))) {
      throw new Unsettled(failure.place() + ": a feasibility cut does not keep this state out");
    }
    dispatcher.teach(new Lesson.Feasibility(stage, cut));
    return new Blocked();
  }

  /** Returns the cut that excludes one binary state, at which only the integers are infeasible. */
  private Cut noGood(Failure failure, Point state) {
    StageProgram stage = workspace.problem().stage(failure.stage());
    if (stage.hasBinaryStates()) {
      return Cut.through(
          state.values(), 1, Arrays.stream(state.values()).map(x -> 2 * x - 1).toArray());
    }
    if (stage.integerColumns().isEmpty()) {
      throw new Unsettled(failure.place() + ": two solves differ on whether the stage is feasible");
    }
    throw new InvalidInputException(
        failure.place()
            + ": the stage is infeasible but its LP relaxation is not, and only a binary state can be cut off then;"
            + " add a slack variable with a penalty, or set engine.precision to binarise the states");
  }
}
