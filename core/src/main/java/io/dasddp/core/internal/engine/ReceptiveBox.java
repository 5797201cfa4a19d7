package io.dasddp.core.internal.engine;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Support;
import io.dasddp.core.internal.stage.Lesson;
import io.dasddp.core.internal.stage.Move;
import io.dasddp.core.internal.stage.Probe;
import io.dasddp.core.internal.stage.StageTask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The receptive attitude over a continuous support. By the paper's strong duality, the best
 * expectation is the maximum over one price of the samples' mean value, when each may move at that
 * price per unit of distance, less the price of the radius. Any price therefore gives a valid cut.
 *
 * <p>Over the LP relaxations, the best price solves the paper's cut-generating problem, decomposed
 * by sample. Over the MILPs, it makes the cut of a tight family tight.
 */
record ReceptiveBox(StageDesk desk, Support support, Selection selection) implements Transition {
  private static final int MOST_ROUNDS = 60;

  private record Dual(Transport transport, double price, double bound) {}

  @Override
  public List<Fan> expand(List<Point> states) {
    // Any distribution in the ball bounds the best one from above, so the fan is complete.
    return states.stream()
        .map(state -> maximize(state, true))
        .map(dual -> dual.transport.fan(dual.bound, true))
        .toList();
  }

  @Override
  public List<Lesson.Refinement> cuts(StageTask.CutOf family, List<Point> states) {
    boolean integer =
        family.level() > 0 || selection.cuts().get(family.family()).has(Capability.TIGHT);
    List<Lesson.Refinement> lessons = new ArrayList<>();
    for (Point state : states) {
      double price = maximize(state, integer).price;
      List<Cut> cuts =
          new ArrayList<>(List.of(desk.workspace().problem().steps().get(desk.stage()).radius()));
      List<Double> weights = new ArrayList<>(List.of(-price));
      desk.askUnder(state, roaming(price), family, cut -> !cut.isEmpty())
          .forEach(answers -> cuts.addAll(answers.get(0)));
      Arrays.stream(desk.outlook().reference().probabilities()).forEach(weights::add);
      lessons.add(
          new Lesson.Refinement(desk.stage(), state, List.of(Transport.sum(cuts, weights))));
    }
    return lessons;
  }

  /** Kelley's method in the price: the points found so far propose it, and it finds new points. */
  private Dual maximize(Point state, boolean integer) {
    Distribution reference = desk.outlook().reference();

    StageTask.ProbeOf question = new StageTask.ProbeOf(integer);
    Transport transport = new Transport(desk, support.norm(), state);
    List<Probe> pinned =
        desk.ask(List.of(state), question, probe -> probe.move().feasible()).get(0);
    for (int i = 0; i < pinned.size(); i++) {
      transport.add(transport.atom(i, new Point(reference.values(i)), pinned.get(i).move()));
    }
    Dual best = new Dual(transport, 0, Double.NEGATIVE_INFINITY);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Transport.Plan plan = transport.solve(Move::bound);
      List<List<Probe>> probes =
          desk.askUnder(state, roaming(plan.price()), question, probe -> probe.move().feasible());
      double bound = -plan.price() * transport.radius();
      boolean grew = false;
      for (int i = 0; i < probes.size(); i++) {
        Probe probe = probes.get(i).get(0);
        bound +=
            reference.probability(i) * (probe.move().bound() + plan.price() * probe.distance());
        grew |= transport.add(transport.atom(i, probe.point(), probe.move()));
      }
      best = bound > best.bound ? new Dual(transport, plan.price(), bound) : best;
      if (!grew || plan.value() - best.bound <= 1e-9 * Math.max(1, Math.abs(best.bound))) {
        break;
      }
    }
    return best;
  }

  private List<List<Point>> roaming(double price) {
    Distribution reference = desk.outlook().reference();
    return IntStream.range(0, reference.size())
        .mapToObj(i -> List.of(new Point(support.roaming(reference.values(i), price))))
        .toList();
  }
}
