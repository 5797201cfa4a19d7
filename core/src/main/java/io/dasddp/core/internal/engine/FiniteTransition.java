package io.dasddp.core.internal.engine;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Distribution;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.stage.Lesson;
import io.dasddp.core.internal.stage.Move;
import io.dasddp.core.internal.stage.StageTask;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A stage whose ambiguity set is supported on its outcomes.
 *
 * @param firstTwins for each outcome, the first with the same random vector. A policy cannot tell
 *     the two apart, so they share its move.
 */
record FiniteTransition(StageDesk desk, List<Integer> firstTwins) implements Transition {
  static FiniteTransition of(StageDesk desk) {
    Distribution reference = desk.outlook().reference();
    Map<Point, Integer> first = new HashMap<>();
    return new FiniteTransition(
        desk,
        IntStream.range(0, reference.size())
            .mapToObj(i -> first.computeIfAbsent(new Point(reference.values(i)), vector -> i))
            .toList());
  }

  @Override
  public List<Fan> expand(List<Point> states) {
    List<List<Move>> moves = desk.ask(states, new StageTask.BestMove(), Move::feasible);
    List<Fan> fans = new ArrayList<>();
    for (int s = 0; s < states.size(); s++) {
      double[] state = states.get(s).values();
      List<Move> own = firstTwins.stream().map(moves.get(s)::get).toList();
      ToDoubleFunction<double[]> expectation = values -> desk.outlook().expectation(values, state);
      fans.add(
          new Fan(
              own,
              expectation,
              expectation.applyAsDouble(own.stream().mapToDouble(Move::bound).toArray()),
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
