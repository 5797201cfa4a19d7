package io.dasddp.core.internal.engine;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Distribution;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.problem.Support;
import io.dasddp.core.internal.stage.Lesson;
import io.dasddp.core.internal.stage.Move;
import io.dasddp.core.internal.stage.StageTask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The robust attitude over a continuous support, by the paper's separation loop: solve over the
 * points found so far, then look for a point that beats them at the resulting price on distance.
 * Any points give a valid bound; only an exact search proves that no worse distribution exists.
 */
record RobustBox(StageDesk desk, Support support) implements Transition {
  private static final int MOST_ROUNDS = 200;

  private record Worst(Transport transport, Transport.Plan plan, boolean complete) {}

  @Override
  public List<Fan> expand(List<Point> states) {
    return states.stream()
        .map(this::separate)
        .map(worst -> worst.transport.fan(worst.plan.value(), worst.complete))
        .toList();
  }

  @Override
  public List<Lesson.Refinement> cuts(StageTask.CutOf family, List<Point> states) {
    List<Lesson.Refinement> lessons = new ArrayList<>();
    for (Point state : states) {
      Worst worst = separate(state);
      List<List<Point>> points = new ArrayList<>();
      List<Double> weights = new ArrayList<>();
      for (int i = 0; i < desk.outlook().reference().size(); i++) {
        points.add(new ArrayList<>());
        for (int a = 0; a < worst.plan.weights().size(); a++) {
          if (worst.transport.atoms().get(a).sample() == i && worst.plan.weights().get(a) > 0) {
            points.get(i).add(worst.transport.atoms().get(a).point());
            weights.add(worst.plan.weights().get(a));
          }
        }
      }
      List<Cut> cuts =
          desk.askUnder(state, points, family, cut -> !cut.isEmpty()).stream()
              .flatMap(List::stream)
              .flatMap(List::stream)
              .toList();
      lessons.add(
          new Lesson.Refinement(
              desk.stage(),
              state,
              List.of(forSmallerRadii(Transport.sum(cuts, weights), state.values()))));
    }
    return lessons;
  }

  private Worst separate(Point state) {
    Distribution reference = desk.outlook().reference();
    Candidates candidates = new Candidates(support);
    Transport transport = new Transport(desk, support.norm(), state);
    List<Move> moves = desk.ask(List.of(state), new StageTask.BestMove(), Move::feasible).get(0);
    List<Map<Point, Transport.Atom>> tried = new ArrayList<>();
    for (int i = 0; i < moves.size(); i++) {
      Transport.Atom own = transport.atom(i, new Point(reference.values(i)), moves.get(i));
      transport.add(own);
      tried.add(new LinkedHashMap<>(Map.of(own.point(), own)));
    }
    for (int round = 0; ; round++) {
      Transport.Plan plan = transport.solve(Move::bound);
      if (round == MOST_ROUNDS) {
        return new Worst(transport, plan, false);
      }
      List<List<Point>> fresh =
          IntStream.range(0, tried.size())
              .mapToObj(
                  i ->
                      candidates
                          .around(reference.values(i), best(tried.get(i), plan).point().values())
                          .stream()
                          .filter(point -> !tried.get(i).containsKey(point))
                          .toList())
              .toList();
      List<List<Move>> found =
          desk.askUnder(state, fresh, new StageTask.BestMove(), Move::feasible);
      boolean grew = false;
      for (int i = 0; i < tried.size(); i++) {
        for (int k = 0; k < fresh.get(i).size(); k++) {
          tried
              .get(i)
              .put(
                  fresh.get(i).get(k), transport.atom(i, fresh.get(i).get(k), found.get(i).get(k)));
        }
        grew |= transport.add(best(tried.get(i), plan));
      }
      if (!grew) {
        return new Worst(transport, plan, candidates.exact());
      }
    }
  }

  private static Transport.Atom best(Map<Point, Transport.Atom> tried, Transport.Plan plan) {
    return Collections.max(
        tried.values(),
        Comparator.comparingDouble(atom -> atom.move().bound() - plan.price() * atom.distance()));
  }

  /**
   * Where a flip shrinks the radius by a share, that share of the distribution goes back to the
   * samples, whose value is at least the floor. So the cut gives up that share of its greatest
   * height above it.
   */
  private Cut forSmallerRadii(Cut cut, double[] state) {
    Problem.Step step = desk.workspace().problem().steps().get(desk.stage());
    double radius = desk.outlook().radius(state);
    double[] slopes = cut.slopes();
    double height =
        Math.max(
            0,
            cut.intercept()
                + Arrays.stream(slopes).filter(slope -> slope > 0).sum()
                - Collections.min(step.floors()));
    for (int j = 0; j < slopes.length && radius > 0; j++) {
      if (step.radius().slope(j) * (state[j] > 0.5 ? -1 : 1) < 0) {
        slopes[j] += step.radius().slope(j) * height / radius;
      }
    }
    return Cut.through(state, cut.at(state), slopes);
  }
}
