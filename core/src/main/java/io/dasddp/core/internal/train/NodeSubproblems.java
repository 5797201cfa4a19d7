package io.dasddp.core.internal.train;

import io.dasddp.api.scheme.Outlook;
import io.dasddp.core.internal.graph.Node;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.Successors;
import io.dasddp.core.internal.node.SubproblemTask;
import io.dasddp.core.internal.node.Workspace;
import java.util.List;
import java.util.function.Predicate;

/**
 * Puts questions to the subproblems of some successors, and turns an infeasible answer into a
 * feasibility cut.
 */
record NodeSubproblems(
    Successors next, Workspace workspace, Dispatcher dispatcher, FeasibilityCuts feasibilityCuts) {
  Outlook outlook() {
    return workspace.outlook(next);
  }

  /** Asks every branch at every state, and returns the answers by state and then branch. */
  <A> List<List<A>> ask(
      List<Point> states, SubproblemTask.Question<A> question, Predicate<A> feasible) {
    List<List<A>> answers = dispatcher.askAll(next, states, question);
    for (int s = 0; s < states.size(); s++) {
      for (int i = 0; i < answers.get(s).size(); i++) {
        if (!feasible.test(answers.get(s).get(i))) {
          throw feasibilityCuts.cutOff(next, i, states.get(s));
        }
      }
    }
    return answers;
  }

  /**
   * Asks at one state under other random vectors. Those and the answers are listed by the branch
   * whose model is used.
   */
  <A> List<List<A>> askUnder(
      Point state,
      List<List<Point>> randoms,
      SubproblemTask.Question<A> question,
      Predicate<A> feasible) {
    List<List<A>> answers =
        dispatcher
            .askAll(next, List.of(state), new SubproblemTask.Under<>(randoms, question))
            .get(0);
    for (int i = 0; i < randoms.size(); i++) {
      for (int k = 0; k < randoms.get(i).size(); k++) {
        if (!feasible.test(answers.get(i).get(k))) {
          Node child = workspace.problem().node(next.branches().get(i).node());
          throw feasibilityCuts.cutOff(next, child, -1, state, randoms.get(i).get(k).values());
        }
      }
    }
    return answers;
  }
}
