package io.dasddp.report.internal.page;

import io.dasddp.api.model.Model;
import io.dasddp.api.policy.Trajectory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The states that simulated paths reach, in memory that does not grow with their number. */
final class StateFrequencies implements Consumer<Trajectory> {
  private static final int MOST_STATES = 200;

  private final List<Map<String, Double>> sums = new ArrayList<>();
  private final List<Map<Map<String, Double>, Double>> weights = new ArrayList<>();
  private double weight;

  StateFrequencies(Model model) {
    for (int t = 0; t < model.stages().size(); t++) {
      sums.add(new HashMap<>());
      weights.add(new LinkedHashMap<>());
    }
  }

  @Override
  public void accept(Trajectory path) {
    weight += path.weight();
    for (int t = 0; t < sums.size(); t++) {
      Map<String, Double> state = path.states().get(t);
      for (Map.Entry<String, Double> entry : state.entrySet()) {
        if (entry.getValue() != 0) {
          sums.get(t).merge(entry.getKey(), path.weight() * entry.getValue(), Double::sum);
        }
      }
      Map<Map<String, Double>, Double> seen = weights.get(t);
      if (seen.size() < MOST_STATES || seen.containsKey(state)) {
        seen.merge(state, path.weight(), Double::sum);
      }
    }
  }

  /** Returns the mean of a state after a stage, counted from 1. It is 0 before the first. */
  double mean(int stage, String state) {
    return stage == 0 ? 0 : sums.get(stage - 1).getOrDefault(state, 0.0) / weight;
  }

  /** Returns the state in which most paths enter a stage, among the first states seen there. */
  Map<String, Double> usualIncoming(int stage) {
    return stage == 1
        ? Map.of()
        : Collections.max(weights.get(stage - 2).entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
