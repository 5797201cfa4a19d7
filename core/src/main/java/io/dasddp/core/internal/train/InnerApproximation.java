package io.dasddp.core.internal.train;

import io.dasddp.api.model.Domain;
import io.dasddp.core.internal.graph.Node;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.Problem;
import io.dasddp.core.internal.graph.StageProgram;
import io.dasddp.core.internal.graph.Successors;
import io.dasddp.core.internal.graph.Tours;
import io.dasddp.core.internal.node.InnerHull;
import io.dasddp.core.internal.node.SubproblemTask;
import io.dasddp.core.internal.node.Workspace;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The inner approximation of Philpott, de Matos and Finardi, for convex costs-to-go. Going
 * backward, it values some states under the convex hull of the states valued before. The corners of
 * the box, and directions with a proven rate, keep that hull from being too narrow.
 */
final class InnerApproximation implements UpperBound {
  private static final int LEAST_STATES = 2;
  private static final int MOST_STATES = 4000;

  /** The states are spread over this many times as many sampled ones. */
  private static final int SAMPLED = 4;

  private final Workspace workspace;
  private final Problem problem;
  private final Dispatcher dispatcher;
  private final PathSampler sampler;
  private final Bounds bounds;
  private final Map<Integer, InnerHull> hulls = new HashMap<>();
  private int made;

  /** The work of a solve for each entry of its LP, as last counted. */
  private double workPerEntry = 20;

  @Inject
  InnerApproximation(
      Workspace workspace, Dispatcher dispatcher, PathSampler sampler, Bounds bounds) {
    this.workspace = workspace;
    this.problem = workspace.problem();
    this.dispatcher = dispatcher;
    this.sampler = sampler;
    this.bounds = bounds;
  }

  @Override
  public String name() {
    return "an inner approximation";
  }

  @Override
  public double firstShare() {
    return 1;
  }

  @Override
  public void improve(Budget budget) {
    List<Successors> order = problem.backward();
    List<List<Point>> sampled = sampler.states(SAMPLED * affordable(order, budget.left()));
    for (int k = 0; k < order.size(); k++) {
      Successors next = order.get(k);
      int count = affordable(order.subList(k, order.size()), budget.left());
      List<Point> states =
          inLine(
              Stream.concat(
                  corners(next.domains(), count),
                  Tours.spread(sampled.get(next.index()), count).stream()));
      double before = budget.spent();
      double[] values = values(next, states);
      if (!problem.isLast(next)) {
        workPerEntry =
            (budget.spent() - before)
                / entries(next, onward(problem.node(next.children().get(0))).states().size())
                / states.size();
      }
      hulls.put(next.index(), hull(next, states, values));
    }
    bounds.limit(values(problem.root(), List.of(problem.initial()))[0]);
  }

  private InnerHull hull(Successors next, List<Point> states, double[] values) {
    InnerHull old = hulls.get(next.index());
    return new InnerHull(
        ++made,
        IntStream.range(0, values.length)
            .filter(s -> Double.isFinite(values[s]))
            .mapToObj(s -> new InnerHull.Generator(states.get(s), values[s]))
            .toList(),
        old != null ? old.directions() : InnerHull.directions(workspace, next, this::onward));
  }

  private InnerHull onward(Node child) {
    return hulls.getOrDefault(child.successors(), InnerHull.NONE);
  }

  private double[] values(Successors next, List<Point> states) {
    Map<Integer, InnerHull> byChild = new HashMap<>();
    problem.children(next).forEach(child -> byChild.put(child.index(), onward(child)));
    double[] values = new double[states.size()];
    for (int s = 0; s < values.length; s++) {
      // Neighbouring outcomes are closer than neighbouring states, so each state gets its own
      // sweep.
      double[] own =
          dispatcher
              .askAll(next, List.of(states.get(s)), new SubproblemTask.InnerValue(byChild))
              .get(0)
              .stream()
              .mapToDouble(value -> value)
              .toArray();
      values[s] =
          Arrays.stream(own).allMatch(Double::isFinite)
              ? workspace.outlook(next).expectation(own, states.get(s).values())
              : Double.POSITIVE_INFINITY;
    }
    return values;
  }

  /** Returns how many states each of some successors can have for an amount of work. */
  private int affordable(List<Successors> left, double work) {
    int count = LEAST_STATES;
    while (count < MOST_STATES) {
      int more = count + 1 + count / 20;
      if (workPerEntry * more * left.stream().mapToDouble(next -> entries(next, more)).sum()
          > work) {
        break;
      }
      count = more;
    }
    return count;
  }

  /** Returns the entries of the LPs of all branches, under a hull of some states. */
  private double entries(Successors next, int states) {
    StageProgram stage = problem.node(next.children().get(0)).program();
    double hull = problem.isLast(next) ? 0 : 0.5 * states * (stage.outgoing().size() + 1);
    return next.branches().size() * (stage.domains().size() + stage.constraints().size() + hull);
  }

  /**
   * Returns all corners if they are few beside the other states, and else the lowest and the
   * highest.
   */
  private static Stream<Point> corners(List<Domain> box, int others) {
    boolean all = Math.pow(2, box.size()) <= others / 2.0;
    return IntStream.range(0, all ? 1 << box.size() : 2)
        .mapToObj(
            bits ->
                new Point(
                    IntStream.range(0, box.size())
                        .mapToDouble(j -> end(box.get(j), ((all ? bits >> j : bits) & 1) == 1))
                        .toArray()));
  }

  /** Returns an end of a domain, or else the other, or else zero. */
  private static double end(Domain domain, boolean upper) {
    return DoubleStream.of(
            upper ? domain.upper() : domain.lower(), domain.lower(), domain.upper(), 0)
        .filter(Double::isFinite)
        .findFirst()
        .orElseThrow();
  }

  private static List<Point> inLine(Stream<Point> points) {
    List<Point> distinct = points.distinct().toList();
    return Arrays.stream(Tours.line(distinct.stream().map(Point::values).toArray(double[][]::new)))
        .mapToObj(distinct::get)
        .toList();
  }
}
