package io.dasddp.core.internal.train;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.internal.discovery.EngineSettings;
import io.dasddp.core.internal.graph.Money;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.Problem;
import io.dasddp.core.internal.graph.Successors;
import io.dasddp.core.internal.node.StageSolution;
import io.dasddp.core.internal.node.Workspace;
import io.dasddp.core.internal.policy.Certificate;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;

/** Evaluates the current policy exactly, by recursion over the distinct states that it reaches. */
@Singleton
final class ExactEvaluation {
  /**
   * An evaluation and what it showed.
   *
   * @param certificate nothing if a worse distribution than those found may exist
   * @param loose for each of the successors, the states where the approximation is below the
   *     policy's value
   */
  record Audit(Optional<Certificate> certificate, List<List<Point>> loose) {}

  /** What a policy does from each of some states. */
  @FunctionalInterface
  interface Rule {
    List<OutcomeSolutions> expand(Successors next, List<Point> states);
  }

  /** An audit looks whether to give up after about this many solves. */
  private static final int CHUNK = 400;

  private final Workspace workspace;
  private final Problem problem;
  private final BellmanOperators operators;
  private final int maxStates;

  @Inject
  ExactEvaluation(Workspace workspace, BellmanOperators operators, Settings engine) {
    this.workspace = workspace;
    this.problem = workspace.problem();
    this.operators = operators;
    this.maxStates = engine.get(EngineSettings.MAX_STATES);
  }

  /**
   * Evaluates the policy of the cuts. It returns nothing if that reaches too many states, or is
   * told to give up.
   */
  Optional<Audit> audit(BooleanSupplier giveUp) {
    return walk(
        (next, states) -> operators.of(next).expand(states),
        maxStates,
        next -> 1 + CHUNK / next.branches().size(),
        giveUp);
  }

  /** Evaluates any policy, unless it reaches more states than a limit. */
  Optional<Certificate> of(Rule policy, int limit) {
    return walk(policy, limit, next -> Integer.MAX_VALUE, () -> false).flatMap(Audit::certificate);
  }

  private Optional<Audit> walk(
      Rule policy, int limit, ToIntFunction<Successors> chunk, BooleanSupplier giveUp) {
    List<Set<Point>> arrivals = new ArrayList<>();
    problem.successors().forEach(next -> arrivals.add(new LinkedHashSet<>()));
    arrivals.get(problem.root().index()).add(problem.initial());
    List<Map<Point, OutcomeSolutions>> layers = new ArrayList<>();
    int reached = 1;
    for (Successors next : problem.forward()) {
      List<Point> states = List.copyOf(arrivals.get(next.index()));
      Map<Point, OutcomeSolutions> layer = new LinkedHashMap<>();
      boolean counted = !problem.isLast(next);
      while (layer.size() < states.size()) {
        if (reached > limit || giveUp.getAsBoolean()) {
          return Optional.empty();
        }
        int count = Math.min(states.size() - layer.size(), chunk.applyAsInt(next));
        for (OutcomeSolutions expanded :
            policy.expand(next, states.subList(layer.size(), layer.size() + count))) {
          layer.put(states.get(layer.size()), expanded);
          for (int i = 0; counted && i < expanded.solutions().size(); i++) {
            reached += arrivals.get(after(next, i)).add(expanded.solutions().get(i).next()) ? 1 : 0;
          }
        }
      }
      layers.add(layer);
    }
    return Optional.of(evaluate(layers));
  }

  private Audit evaluate(List<Map<Point, OutcomeSolutions>> layers) {
    List<Map<Point, Double>> values = new ArrayList<>();
    problem.successors().forEach(next -> values.add(new HashMap<>()));
    List<Map<Point, List<StageSolution>>> plan = new ArrayList<>();
    List<List<Point>> loose = new ArrayList<>();
    for (int k = layers.size() - 1; k >= 0; k--) {
      Successors next = problem.successors().get(k);
      plan.add(0, new LinkedHashMap<>());
      loose.add(0, new ArrayList<>());
      layers
          .get(k)
          .forEach(
              (state, expanded) -> {
                double value = value(next, expanded, values);
                values.get(next.index()).put(state, value);
                plan.get(0).put(state, expanded.solutions());
                if (value - workspace.costToGo(next).value(state)
                    > 1e-11 * Math.max(1, Math.abs(value))) {
                  loose.get(0).add(state);
                }
              });
    }
    boolean complete =
        layers.stream()
            .flatMap(layer -> layer.values().stream())
            .allMatch(OutcomeSolutions::complete);
    double value =
        Objects.requireNonNull(values.get(problem.root().index()).get(problem.initial()));
    return new Audit(
        complete ? Optional.of(new Certificate(value, plan)) : Optional.empty(), loose);
  }

  private double value(
      Successors next, OutcomeSolutions expanded, List<Map<Point, Double>> values) {
    double[] costs = new double[expanded.solutions().size()];
    for (int i = 0; i < costs.length; i++) {
      StageSolution solution = expanded.solutions().get(i);
      costs[i] = solution.cost() + values.get(after(next, i)).getOrDefault(solution.next(), 0.0);
      checkGivenBound(next, costs[i]);
    }
    return expanded.expectation().applyAsDouble(costs);
  }

  /** Solutions past the branches are at other points of the only child's continuous support. */
  private int after(Successors next, int solution) {
    return problem.after(next, Math.min(solution, next.branches().size() - 1)).index();
  }

  private void checkGivenBound(Successors next, double cost) {
    Money money = problem.money();
    double size = Math.abs(cost) + Math.abs(money.costFrom(next.index(), 0));
    if (cost < next.givenBound() - 1e-6 * Math.max(1, size)) {
      throw new InvalidInputException(
          "stage "
              + next.index()
              + ": the cost-to-go bound "
              + money.from(next.index(), next.givenBound())
              + " is wrong, because the later stages reach "
              + money.from(next.index(), cost)
              + "; correct it or leave it out");
    }
  }
}
