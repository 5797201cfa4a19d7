package io.dasddp.core.internal.node;

import io.dasddp.api.cut.Cut;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.spi.Workers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Asks one subproblem the same question at several states.
 *
 * @param <A> the type of one answer
 */
public record SubproblemTask<A>(
    int lane, int node, int outcome, List<Point> states, Question<A> question)
    implements Workers.Task<Workspace, SubproblemTask.Reply<A>> {
  /** What to do at each state. The answer must be serialisable. */
  public interface Question<A> extends Serializable {
    A ask(Workspace workspace, NodeSubproblem subproblem, Point state);
  }

  /** Asks for the best decision. */
  public record BestSolution() implements Question<StageSolution> {
    @Override
    public StageSolution ask(Workspace workspace, NodeSubproblem subproblem, Point state) {
      return subproblem.solution(state);
    }
  }

  /** Asks a family for its cut. The answer is an empty list where the stage is infeasible. */
  public record CutOf(int family, int level) implements Question<List<Cut>> {
    @Override
    public List<Cut> ask(Workspace workspace, NodeSubproblem subproblem, Point state) {
      return subproblem
          .cut(workspace.generator(family), state, level)
          .map(List::of)
          .orElse(List.of());
    }
  }

  /** Asks where in a continuous support the stage, or its LP relaxation, goes. */
  public record SupportSolutionOf(boolean integer) implements Question<SupportSolution> {
    @Override
    public SupportSolution ask(Workspace workspace, NodeSubproblem subproblem, Point state) {
      return subproblem.inSupport(state, integer);
    }
  }

  /**
   * Asks a question under other random vectors, which are listed by the outcome whose model
   * answers.
   */
  public record Under<A>(List<List<Point>> randoms, Question<A> question)
      implements Question<List<A>> {
    @Override
    public List<A> ask(Workspace workspace, NodeSubproblem subproblem, Point state) {
      return randoms.get(subproblem.outcome()).stream()
          .map(random -> question.ask(workspace, subproblem.under(random.values()), state))
          .toList();
    }
  }

  /** The answers in the order of the states, and the solves that they took. */
  public record Reply<A>(List<A> answers, long lpSolves, long milpSolves) implements Serializable {}

  @Override
  public Reply<A> run(Workspace workspace) {
    NodeSubproblem subproblem = workspace.subproblem(node, outcome);
    WarmModel model = subproblem.slot().model;
    long lps = model.lpSolves();
    long milps = model.milpSolves();
    List<A> answers = new ArrayList<>(states.size());
    for (Point state : states) {
      answers.add(subproblem.at(state, () -> question.ask(workspace, subproblem, state)));
    }
    return new Reply<>(answers, model.lpSolves() - lps, model.milpSolves() - milps);
  }
}
