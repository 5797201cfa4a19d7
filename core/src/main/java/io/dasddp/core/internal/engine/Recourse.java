package io.dasddp.core.internal.engine;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.problem.Failure;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Programs;
import io.dasddp.core.internal.stage.Lesson;
import io.dasddp.core.internal.stage.Workspace;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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

  private static final double LEAST_DISTANCE = 1e-8;

  private final Workspace workspace;
  private final Dispatcher dispatcher;
  private final Selection selection;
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
    LinearProgram program = workspace.constrained(stage, random);
    Failure failure = workspace.problem().failure(stage, outcome, state, program);
    // Earlier stages fail only as a consequence, so the latest stage's failure is the one to
    // report.
    if (cause == null || stage > cause.stage()) {
      cause = failure;
    }
    if (stage == 0) {
      throw cause.infeasible(selection.engine());
    }
    Solution nearest = workspace.relax(distanceProgram(program, state.values()));
    if (!nearest.hasDuals()) {
      throw (stage == cause.stage() ? failure : cause).infeasible(selection.engine());
    }
    Cut cut;
    if (nearest.objective() > LEAST_DISTANCE) {
      cut =
          Cut.through(
              state.values(),
              nearest.objective(),
              Arrays.copyOf(nearest.rowDuals(), state.values().length));
    } else if (workspace.problem().stage(stage).hasBinaryStates()) {
      cut =
          Cut.through(
              state.values(), 1, Arrays.stream(state.values()).map(x -> 2 * x - 1).toArray());
    } else {
      throw new InvalidInputException(
          failure.place()
              + ": the stage is infeasible but its LP relaxation is not, and only a binary state can be cut off then;"
              + " add a slack variable with a penalty, or set engine.precision to binarise the states");
    }
    dispatcher.teach(new Lesson.Feasibility(stage, cut));
    return new Blocked();
  }

  /**
   * The l1 distance from a state to those where the LP is feasible. It is convex, and its first
   * rows' duals are a subgradient.
   */
  private static LinearProgram distanceProgram(LinearProgram program, double[] state) {
    List<Column> columns = new ArrayList<>(Programs.withoutCosts(program).columns());
    List<Row> rows = new ArrayList<>();
    for (int j = 0; j < state.length; j++) {
      rows.add(
          Row.builder()
              .add(j, 1)
              .add(columns.size(), 1)
              .add(columns.size() + 1, -1)
              .equalTo(state[j]));
      columns.addAll(Collections.nCopies(2, Column.continuous(0, Double.POSITIVE_INFINITY, 1)));
    }
    rows.addAll(program.rows());
    return new LinearProgram(columns, rows);
  }
}
