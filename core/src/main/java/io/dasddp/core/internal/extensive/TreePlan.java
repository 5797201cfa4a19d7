package io.dasddp.core.internal.extensive;

import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.model.Model;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.compile.Compiler;
import io.dasddp.core.internal.discovery.ChosenPlugins;
import io.dasddp.core.internal.discovery.EngineSettings;
import io.dasddp.core.internal.graph.Node;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.Problem;
import io.dasddp.core.internal.graph.StageProgram;
import io.dasddp.core.internal.graph.Successors;
import io.dasddp.core.internal.node.StageSolution;
import io.dasddp.core.internal.run.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A compiled problem's deterministic equivalent, and the plan that a solution of it stands for. */
public final class TreePlan {
  /** What a policy can see when it decides. */
  private record Situation(Point state, Point random) {}

  private final Problem problem;
  private final boolean encoded;
  private final List<TreeLevel> levels;
  private @Nullable ScenarioTree tree;

  public TreePlan(Model model, Problem problem, TrainingOptions options, ChosenPlugins plugins) {
    this.problem = problem;
    // Bits only slow a MILP solver down, unless they hold continuous states to a grid.
    this.encoded = plugins.engine().get(EngineSettings.PRECISION) > 0;
    this.levels =
        TreeLevel.all(
            encoded
                ? problem.nodes().stream().map(Node::program).toList()
                : Compiler.verbatim(model, problem.money()),
            options,
            plugins);
  }

  /** Returns whether the tree's columns, rows and entries together are within a limit. */
  public boolean isWithin(int limit) {
    return TreeSize.of(levels).isWithin(limit);
  }

  public LinearProgram program(Stop stop) {
    tree = new ScenarioTree(levels, false, stop);
    return tree.program();
  }

  /**
   * Returns for each stage the solution of each outcome at each state. A policy cannot tell two
   * nodes of the tree apart that have the same state and random vector, so both take the better
   * one.
   */
  public List<Map<Point, List<StageSolution>>> plan(
      double[] values, Function<Successors, Outlook> outlooks) {
    List<Map<Point, List<StageSolution>>> plan = new ArrayList<>();
    Map<Point, Double> later = Map.of();
    for (int t = levels.size() - 1; t >= 0; t--) {
      Successors next = problem.before(problem.node(t));
      Map<Situation, StageSolution> best = solutions(t, values, later);
      Map<Point, List<StageSolution>> stage = new HashMap<>();
      Map<Point, Double> own = new HashMap<>();
      for (Point state : best.keySet().stream().map(Situation::state).distinct().toList()) {
        List<StageSolution> solutions =
            IntStream.range(0, next.branches().size())
                .mapToObj(
                    i ->
                        Objects.requireNonNull(
                            best.get(new Situation(state, new Point(next.reference().values(i))))))
                .toList();
        stage.put(state, solutions);
        own.put(
            state,
            outlooks
                .apply(next)
                .expectation(
                    solutions.stream().mapToDouble(StageSolution::bound).toArray(),
                    state.values()));
      }
      plan.add(0, stage);
      later = own;
    }
    return plan;
  }

  private Map<Situation, StageSolution> solutions(
      int t, double[] values, Map<Point, Double> later) {
    Node node = problem.node(t);
    StageProgram stage = levels.get(t).program();
    List<int[]> copies = Objects.requireNonNull(tree).copies(t);
    Map<Situation, StageSolution> best = new HashMap<>();
    for (int k = 0; k < copies.size(); k++) {
      double[] own = Arrays.stream(copies.get(k)).mapToDouble(j -> values[j]).toArray();
      double[] random = stage.distribution().values(k % node.outcomes());
      Point state = point(problem.before(node), Arrays.copyOf(own, stage.stateCount()));
      Point next =
          point(problem.after(node), stage.outgoing().stream().mapToDouble(j -> own[j]).toArray());
      double cost = stage.cost(own, random);
      best.merge(
          new Situation(state, new Point(random)),
          new StageSolution(next, cost, cost + later.getOrDefault(next, 0.0)),
          (first, second) -> second.bound() < first.bound() ? second : first);
    }
    return best;
  }

  private Point point(Successors next, double[] states) {
    if (encoded) {
      return new Point(states);
    }
    double[] point = new double[next.encoding().size()];
    for (int k = 0; k < states.length; k++) {
      next.encoding().parts().get(k).encode(states[k], point);
    }
    return new Point(point);
  }
}
