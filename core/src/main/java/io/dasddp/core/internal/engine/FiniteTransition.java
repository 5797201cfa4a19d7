package io.dasddp.core.internal.engine;

import io.dasddp.api.cut.Cut;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.stage.Lesson;
import io.dasddp.core.internal.stage.Move;
import io.dasddp.core.internal.stage.StageTask;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A stage whose ambiguity set is supported on its outcomes. */
record FiniteTransition(StageDesk desk) implements Transition {
  @Override
  public List<Fan> expand(List<Point> states) {
    List<List<Move>> moves = desk.ask(states, new StageTask.BestMove(), Move::feasible);
    List<Fan> fans = new ArrayList<>();
    for (int s = 0; s < states.size(); s++) {
      double[] state = states.get(s).values();
      ToDoubleFunction<double[]> expectation = values -> desk.outlook().expectation(values, state);
      fans.add(
          new Fan(
              moves.get(s),
              expectation,
              expectation.applyAsDouble(moves.get(s).stream().mapToDouble(Move::bound).toArray()),
              true));
    }
    return fans;
  }

  @Override
  public List<Lesson.Refinement> cuts(StageTask.CutOf family, List<Point> states) {
    List<List<List<Cut>>> answers = desk.ask(states, family, cut -> !cut.isEmpty());
    return IntStream.range(0, states.size())
        .mapToObj(
            s ->
                new Lesson.Refinement(
                    desk.stage(),
                    states.get(s),
                    answers.get(s).stream().flatMap(List::stream).toList()))
        .toList();
  }
}
