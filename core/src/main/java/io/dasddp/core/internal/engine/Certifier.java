package io.dasddp.core.internal.engine;

import io.dasddp.api.InvalidInputException;
import io.dasddp.core.internal.discovery.EngineSettings;
import io.dasddp.core.internal.discovery.Selection;
import io.dasddp.core.internal.policy.Certificate;
import io.dasddp.core.internal.problem.Point;
import io.dasddp.core.internal.problem.Problem;
import io.dasddp.core.internal.stage.Move;
import io.dasddp.core.internal.stage.Workspace;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Evaluates the current policy exactly, by recursion over the distinct states that it reaches. */
@Singleton
final class Certifier {
  /**
   * An evaluation and what it showed.
   *
   * @param certificate nothing if a worse distribution than those found may exist
   * @param loose for each stage, the incoming states where the approximation is below the policy's
   *     value
   */
  record Audit(Optional<Certificate> certificate, List<List<Point>> loose) {}

  private final Workspace workspace;
  private final Problem problem;
  private final Transitions transitions;
  private final int maxStates;

  @Inject
  Certifier(Workspace workspace, Transitions transitions, Selection selection) {
    this.workspace = workspace;
    this.problem = workspace.problem();
    this.transitions = transitions;
    this.maxStates = selection.engine().get(EngineSettings.MAX_STATES);
  }

  /** Returns nothing if the policy reaches too many states. */
  Optional<Audit> audit() {
    List<Map<Point, Fan>> layers = new ArrayList<>();
    List<Point> states = List.of(problem.initial());
    int reached = 0;
    for (int t = 0; t < problem.size(); t++) {
      reached += states.size();
      if (reached > maxStates) {
        return Optional.empty();
      }
      List<Fan> fans = transitions.of(t).expand(states);
      Map<Point, Fan> layer = new LinkedHashMap<>();
      for (int s = 0; s < states.size(); s++) {
        layer.put(states.get(s), fans.get(s));
      }
      layers.add(layer);
      states =
          fans.stream().flatMap(fan -> fan.moves().stream()).map(Move::next).distinct().toList();
    }
    return Optional.of(evaluate(layers));
  }

  private Audit evaluate(List<Map<Point, Fan>> layers) {
    List<Map<Point, List<Move>>> plan = new ArrayList<>();
    List<List<Point>> loose = new ArrayList<>();
    Map<Point, Double> later = Map.of();
    for (int t = layers.size() - 1; t >= 0; t--) {
      Map<Point, Double> values = new HashMap<>();
      Map<Point, List<Move>> moves = new LinkedHashMap<>();
      List<Point> wrong = new ArrayList<>();
      for (Map.Entry<Point, Fan> entry : layers.get(t).entrySet()) {
        Point state = entry.getKey();
        Fan fan = entry.getValue();
        double[] costs = new double[fan.moves().size()];
        for (int i = 0; i < costs.length; i++) {
          costs[i] = fan.moves().get(i).cost() + later.getOrDefault(fan.moves().get(i).next(), 0.0);
          checkPromise(t, costs[i]);
        }
        double value = fan.expectation().applyAsDouble(costs);
        values.put(state, value);
        moves.put(state, fan.moves());
        if (t > 0
            && value - workspace.costToGo(t).value(state) > 1e-11 * Math.max(1, Math.abs(value))) {
          wrong.add(state);
        }
      }
      plan.add(0, moves);
      loose.add(0, wrong);
      later = values;
    }
    boolean complete =
        layers.stream().flatMap(layer -> layer.values().stream()).allMatch(Fan::complete);
    return new Audit(
        complete
            ? Optional.of(
                new Certificate(Objects.requireNonNull(later.get(problem.initial())), plan))
            : Optional.empty(),
        loose);
  }

  private void checkPromise(int stage, double cost) {
    double promise = problem.steps().get(stage).promise();
    double size = Math.abs(cost) + Math.abs(problem.money().costFrom(stage, 0));
    if (cost < promise - 1e-6 * Math.max(1, size)) {
      throw new InvalidInputException(
          "stage "
              + stage
              + ": the cost-to-go bound "
              + problem.money().from(stage, promise)
              + " is wrong, because the later stages reach "
              + problem.money().from(stage, cost)
              + "; correct it or leave it out");
    }
  }
}
