package io.dasddp.core.internal.engine;

import io.dasddp.api.scheme.Outlook;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.stage.StageTask;
import io.dasddp.core.internal.stage.Workspace;
import java.util.List;
import java.util.function.Predicate;

/**
 * Puts questions to one stage's subproblems, and turns an infeasible answer into a feasibility cut.
 */
record StageDesk(int stage, Workspace workspace, Dispatcher dispatcher, Recourse recourse) {
  Outlook outlook() {
    return workspace.outlook(stage);
  }

  /** Asks every outcome at every state, and returns the answers by state and then outcome. */
  <A> List<List<A>> ask(List<Point> states, StageTask.Question<A> question, Predicate<A> feasible) {
    List<List<A>> answers = dispatcher.askAll(stage, states, question);
    for (int s = 0; s < states.size(); s++) {
      for (int i = 0; i < answers.get(s).size(); i++) {
        if (!feasible.test(answers.get(s).get(i))) {
          throw recourse.cutOff(stage, i, states.get(s));
        }
      }
    }
    return answers;
  }

  /**
   * Asks at one state under other random vectors. Those and the answers are listed by the outcome
   * whose model is used.
   */
  <A> List<List<A>> askUnder(
      Point state,
      List<List<Point>> randoms,
      StageTask.Question<A> question,
      Predicate<A> feasible) {
    List<List<A>> answers =
        dispatcher.askAll(stage, List.of(state), new StageTask.Under<>(randoms, question)).get(0);
    for (int i = 0; i < randoms.size(); i++) {
      for (int k = 0; k < randoms.get(i).size(); k++) {
        if (!feasible.test(answers.get(i).get(k))) {
          throw recourse.cutOff(stage, -1, state, randoms.get(i).get(k).values());
        }
      }
    }
    return answers;
  }
}
