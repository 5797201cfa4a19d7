package io.dasddp.report.internal.page;

import io.dasddp.api.policy.Policy;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.policy.Simulation;
import io.dasddp.api.policy.Trajectory;
import io.dasddp.api.report.SimulatedPolicy;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** A simulation with what the sections of a report ask about it. */
public record RecordedSimulation(
    Policy policy, Simulation simulation, String paths, StateFrequencies states)
    implements SimulatedPolicy {
  /**
   * Follows a policy along paths.
   *
   * @param words says which paths were followed, once that is known
   */
  public static SimulatedPolicy of(
      Policy policy,
      SamplePaths paths,
      Consumer<Trajectory> observer,
      Function<Simulation, String> words) {
    StateFrequencies states = new StateFrequencies(policy.model());
    Simulation simulation = policy.simulate(paths, states.andThen(observer));
    return new RecordedSimulation(policy, simulation, words.apply(simulation), states);
  }

  @Override
  public double meanState(int stage, String state) {
    return states.mean(stage, state);
  }

  @Override
  public Map<String, Double> usualIncoming(int stage) {
    return states.usualIncoming(stage);
  }
}
