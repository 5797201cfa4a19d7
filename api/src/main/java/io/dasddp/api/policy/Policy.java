package io.dasddp.api.policy;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.model.Model;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A rule for every stage, state and outcome. Where training evaluated it exactly it makes the
 * decisions that were evaluated; elsewhere it minimises the stage cost plus the cuts. It is
 * immutable and thread-safe, and holds no native resource between calls. Only the engine implements
 * it.
 */
public interface Policy {
  /** Returns the model that it was trained on. */
  Model model();

  /**
   * Returns the decision for an outcome, which need not be one of the model's.
   *
   * @param stage counted from 1
   * @param state the incoming states by name; one left out is 0, or its initial value in stage 1
   * @param outcome the stage's random variables by name; all may be left out if it has one outcome
   * @throws InvalidInputException if a name is unknown or a value is outside its domain
   * @throws UnsolvableModelException if the stage is infeasible or unbounded there
   */
  Decision decide(int stage, Map<String, Double> state, Map<String, Double> outcome);

  /**
   * Returns the probability that the attitude gives each of a stage's outcomes at an incoming
   * state. A continuous support is restricted to its samples here. The arguments are those of
   * {@link #decide}.
   */
  double[] distribution(int stage, Map<String, Double> state);

  /** Follows the policy along paths, as {@link #simulate(SamplePaths, Consumer)} does. */
  default Simulation simulate(SamplePaths paths) {
    return simulate(paths, trajectory -> {});
  }

  /**
   * Follows the policy along paths, in parallel and in bounded memory. The figures do not depend on
   * the number of threads or the runner. A stop request ends it early, with the figures so far.
   *
   * @param observer takes each path's trajectory in order, on the calling thread
   * @throws UnsolvableModelException if a path leads to an infeasible or unbounded stage
   */
  Simulation simulate(SamplePaths paths, Consumer<Trajectory> observer);

  /**
   * Saves the policy, atomically.
   *
   * @throws InvalidInputException if the file cannot be written
   */
  void save(Path file);
}
