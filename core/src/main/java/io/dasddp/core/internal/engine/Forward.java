package io.dasddp.core.internal.engine;

import io.dasddp.api.model.Distribution;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.stage.Move;
import io.dasddp.core.internal.stage.StageTask;
import io.dasddp.core.internal.stage.Workspace;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Follows the current policy one stage on. Every method throws {@link Recourse.Blocked} on meeting
 * an infeasible subproblem.
 */
@Singleton
final class Forward {
  private final Workspace workspace;
  private final Dispatcher dispatcher;
  private final Recourse recourse;

  @Inject
  Forward(Workspace workspace, Dispatcher dispatcher, Recourse recourse) {
    this.workspace = workspace;
    this.dispatcher = dispatcher;
    this.recourse = recourse;
  }

  /** Returns the moves of all outcomes, for each state. */
  List<Fan> expand(int stage, List<Point> states) {
    List<List<Move>> moves = dispatcher.askAll(stage, states, new StageTask.BestMove());
    Outlook outlook = workspace.outlook(stage);
    List<Fan> fans = new ArrayList<>();
    for (int s = 0; s < states.size(); s++) {
      Point state = states.get(s);
      for (int i = 0; i < moves.get(s).size(); i++) {
        check(moves.get(s).get(i), stage, i, state);
      }
      fans.add(new Fan(moves.get(s), values -> outlook.expectation(values, state.values())));
    }
    return fans;
  }

  /** Returns the move of one outcome drawn from the reference distribution, for each state. */
  List<Move> sample(int stage, List<Point> states, SplittableRandom random) {
    Distribution reference = workspace.outlook(stage).reference();
    int[] outcomes = new int[states.size()];
    Map<Integer, List<Point>> byOutcome = new TreeMap<>();
    for (int s = 0; s < outcomes.length; s++) {
      outcomes[s] = reference.outcomeAt(random.nextDouble());
      byOutcome.computeIfAbsent(outcomes[s], outcome -> new ArrayList<>()).add(states.get(s));
    }
    Iterator<List<Move>> answers =
        dispatcher.ask(stage, byOutcome, new StageTask.BestMove()).iterator();
    Map<Integer, Iterator<Move>> pending = new HashMap<>();
    byOutcome.keySet().forEach(outcome -> pending.put(outcome, answers.next().iterator()));
    List<Move> moves = new ArrayList<>();
    for (int s = 0; s < outcomes.length; s++) {
      moves.add(Objects.requireNonNull(pending.get(outcomes[s])).next());
      check(moves.get(s), stage, outcomes[s], states.get(s));
    }
    return moves;
  }

  private void check(Move move, int stage, int outcome, Point state) {
    if (!move.feasible()) {
      throw recourse.cutOff(stage, outcome, state);
    }
  }
}
