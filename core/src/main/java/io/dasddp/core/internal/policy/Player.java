package io.dasddp.core.internal.policy;

import io.dasddp.api.model.Distribution;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.stage.Move;
import io.dasddp.core.internal.stage.RayCuts;
import io.dasddp.core.internal.stage.Scratch;
import io.dasddp.core.internal.stage.StageSolver;
import io.dasddp.core.internal.stage.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a trained policy's moves. It holds the cuts and the certified plan, and no solver model.
 */
final class Player implements AutoCloseable {
  private final Workspace workspace;
  private final List<Map<Point, List<Move>>> plan;
  private final List<Map<Point, Integer>> outcomes = new ArrayList<>();

  Player(Workspace workspace, Knowledge knowledge) {
    this.workspace = workspace;
    knowledge.lessons().forEach(lesson -> lesson.apply(workspace));
    RayCuts.add(workspace, lesson -> lesson.apply(workspace));
    Problem problem = workspace.problem();
    plan =
        knowledge.certificate() == null
            ? Collections.nCopies(problem.size(), Map.of())
            : knowledge.certificate().plan();
    for (int t = 0; t < problem.size(); t++) {
      Distribution distribution = problem.stage(t).distribution();
      Map<Point, Integer> known = new HashMap<>();
      for (int i = 0; i < distribution.size(); i++) {
        known.putIfAbsent(new Point(distribution.values(i)), i);
      }
      outcomes.add(known);
    }
  }

  Workspace workspace() {
    return workspace;
  }

  /**
   * Starts a series of moves on solver models of its own, so that it depends on no other series.
   */
  Turn turn() {
    return new Turn();
  }

  @Override
  public void close() {
    workspace.close();
  }

  final class Turn implements AutoCloseable {
    private final Scratch scratch = workspace.scratch();

    /** Returns the move for a random vector, or throws if the stage is infeasible. */
    Move move(int stage, Point state, double[] random) {
      int outcome = outcomes.get(stage).getOrDefault(new Point(random), -1);
      List<Move> certified = plan.get(stage).get(state);
      // Another optimum of the stage problem may lead where the cuts are loose, so the certified
      // move comes first.
      if (certified != null && outcome >= 0) {
        return certified.get(outcome);
      }
      StageSolver solver = scratch.solver(stage, outcome, random);
      Move move = solver.at(state, () -> solver.move(state));
      return move.feasible()
          ? move
          : workspace
              .feasibleStates(stage, random)
              .repair(state)
              .map(solver::move)
              .filter(Move::feasible)
              .orElseThrow(() -> workspace.deadEnd(stage, outcome, state, random));
    }

    @Override
    public void close() {
      scratch.close();
    }
  }
}
