package io.dasddp.core.internal.stage;

import io.dasddp.api.cut.Cut;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.spi.Workers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Asks one subproblem the same question at several states.
 *
 * @param <A> the type of one answer
 */
public record StageTask<A>(
    int lane, int stage, int outcome, List<Point> states, Question<A> question)
    implements Workers.Task<Workspace, StageTask.Reply<A>> {
  /** What to do at each state. The answer must be serialisable. */
  public interface Question<A> extends Serializable {
    A ask(Workspace workspace, StageSolver solver, Point state);
  }

  /** Asks for the best decision. */
  public record BestMove() implements Question<Move> {
    @Override
    public Move ask(Workspace workspace, StageSolver solver, Point state) {
      return solver.move(state);
    }
  }

  /** Asks a family for its cut. The answer is an empty list where the stage is infeasible. */
  public record CutOf(int family, int level) implements Question<List<Cut>> {
    @Override
    public List<Cut> ask(Workspace workspace, StageSolver solver, Point state) {
      return solver.cut(workspace.generator(family), state, level).map(List::of).orElse(List.of());
    }
  }

  /** Asks where in a continuous support the stage, or its LP relaxation, goes. */
  public record ProbeOf(boolean integer) implements Question<Probe> {
    @Override
    public Probe ask(Workspace workspace, StageSolver solver, Point state) {
      return solver.probe(state, integer);
    }
  }

  /**
   * Asks a question under other random vectors, which are listed by the outcome whose model
   * answers.
   */
  public record Under<A>(List<List<Point>> randoms, Question<A> question)
      implements Question<List<A>> {
    @Override
    public List<A> ask(Workspace workspace, StageSolver solver, Point state) {
      return randoms.get(solver.outcome()).stream()
          .map(random -> question.ask(workspace, solver.under(random.values()), state))
          .toList();
    }
  }

  /** The answers in the order of the states, and the solves that they took. */
  public record Reply<A>(List<A> answers, long lpSolves, long milpSolves) implements Serializable {}

  @Override
  public Reply<A> run(Workspace workspace) {
    StageSolver solver = workspace.solver(stage, outcome);
    WarmModel model = solver.lane().model;
    long lps = model.lpSolves();
    long milps = model.milpSolves();
    List<A> answers = new ArrayList<>(states.size());
    for (Point state : states) {
      answers.add(solver.at(state, () -> question.ask(workspace, solver, state)));
    }
    return new Reply<>(answers, model.lpSolves() - lps, model.milpSolves() - milps);
  }
}
