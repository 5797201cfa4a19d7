package io.dasddp.core.internal.train;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Distribution;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.Successors;
import io.dasddp.core.internal.graph.Support;
import io.dasddp.core.internal.node.CutUpdate;
import io.dasddp.core.internal.node.StageSolution;
import io.dasddp.core.internal.node.SubproblemTask;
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
record RobustBoxBellman(NodeSubproblems subproblems, Support support) implements BellmanOperator {
  private static final int MOST_ROUNDS = 200;

  private record Worst(RestrictedBall ball, RestrictedBall.Plan plan, boolean complete) {}

  @Override
  public List<OutcomeSolutions> expand(List<Point> states) {
    return states.stream()
        .map(this::separate)
        .map(worst -> worst.ball.solutions(worst.plan.value(), worst.complete))
        .toList();
  }

  @Override
  public List<CutUpdate.Optimality> cuts(SubproblemTask.CutOf family, List<Point> states) {
    List<CutUpdate.Optimality> updates = new ArrayList<>();
    for (Point state : states) {
      Worst worst = separate(state);
      List<List<Point>> points = new ArrayList<>();
      List<Double> weights = new ArrayList<>();
      for (int i = 0; i < subproblems.outlook().reference().size(); i++) {
        points.add(new ArrayList<>());
        for (int a = 0; a < worst.plan.weights().size(); a++) {
          if (worst.ball.atoms().get(a).sample() == i && worst.plan.weights().get(a) > 0) {
            points.get(i).add(worst.ball.atoms().get(a).point());
            weights.add(worst.plan.weights().get(a));
          }
        }
      }
      List<Cut> cuts =
          subproblems.askUnder(state, points, family, cut -> !cut.isEmpty()).stream()
              .flatMap(List::stream)
              .flatMap(List::stream)
              .toList();
      updates.add(
          new CutUpdate.Optimality(
              subproblems.next().index(),
              state,
              List.of(
                  forSmallerRadii(
                      CutForm.sum(cuts, weights.stream().mapToDouble(w -> w).toArray()),
                      state.values()))));
    }
    return updates;
  }

  private Worst separate(Point state) {
    Distribution reference = subproblems.outlook().reference();
    SupportCandidates candidates = new SupportCandidates(support);
    RestrictedBall ball = new RestrictedBall(subproblems, support.norm(), state);
    List<StageSolution> solutions =
        subproblems
            .ask(List.of(state), new SubproblemTask.BestSolution(), StageSolution::feasible)
            .get(0);
    List<Map<Point, RestrictedBall.Atom>> tried = new ArrayList<>();
    for (int i = 0; i < solutions.size(); i++) {
      RestrictedBall.Atom own = ball.atom(i, new Point(reference.values(i)), solutions.get(i));
      ball.add(own);
      tried.add(new LinkedHashMap<>(Map.of(own.point(), own)));
    }
    for (int round = 0; ; round++) {
      RestrictedBall.Plan plan = ball.solve(StageSolution::bound);
      if (round == MOST_ROUNDS) {
        return new Worst(ball, plan, false);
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
      List<List<StageSolution>> found =
          subproblems.askUnder(
              state, fresh, new SubproblemTask.BestSolution(), StageSolution::feasible);
      boolean grew = false;
      for (int i = 0; i < tried.size(); i++) {
        for (int k = 0; k < fresh.get(i).size(); k++) {
          tried
              .get(i)
              .put(fresh.get(i).get(k), ball.atom(i, fresh.get(i).get(k), found.get(i).get(k)));
        }
        grew |= ball.add(best(tried.get(i), plan));
      }
      if (!grew) {
        return new Worst(ball, plan, candidates.exact());
      }
    }
  }

  private static RestrictedBall.Atom best(
      Map<Point, RestrictedBall.Atom> tried, RestrictedBall.Plan plan) {
    return Collections.max(
        tried.values(),
        Comparator.comparingDouble(
            atom -> atom.solution().bound() - plan.price() * atom.distance()));
  }

  /**
   * Where a flip shrinks the radius by a share, that share of the distribution goes back to the
   * samples, whose value is at least the floor. So the cut gives up that share of its greatest
   * height above it.
   */
  private Cut forSmallerRadii(Cut cut, double[] state) {
    Successors next = subproblems.next();
    double radius = subproblems.outlook().radius(state);
    double[] slopes = cut.slopes();
    double height =
        Math.max(
            0,
            cut.intercept()
                + Arrays.stream(slopes).filter(slope -> slope > 0).sum()
                - next.floor());
    for (int j = 0; j < slopes.length && radius > 0; j++) {
      if (next.radius().slope(j) * (state[j] > 0.5 ? -1 : 1) < 0) {
        slopes[j] += next.radius().slope(j) * height / radius;
      }
    }
    return Cut.through(state, cut.at(state), slopes);
  }
}
