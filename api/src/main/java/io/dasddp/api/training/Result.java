package io.dasddp.api.training;

import io.dasddp.api.model.Sense;
import io.dasddp.api.policy.Policy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * What training proved. It is immutable, and values are in the model's own sense. Only the engine
 * implements it.
 */
public interface Result {
  /** Returns why training ended. */
  Status status();

  /** Returns the model's sense. */
  Sense sense();

  /**
   * Returns the proven bound on the optimum: from below for a cost and from above for a reward. It
   * is infinite only if training was stopped before it had any.
   */
  double bound();

  /**
   * Returns the policy's value under the attitude, if it was evaluated exactly. It bounds the
   * optimum from the other side.
   */
  OptionalDouble policyValue();

  /** Returns the distance from the bound to the policy's value, relative to max(1, |bound|). */
  OptionalDouble gap();

  /**
   * Returns a proven limit on the optimum from below, if there is one. For a cost it is {@link
   * #bound}.
   */
  default OptionalDouble lowerBound() {
    return sense() == Sense.MINIMIZE
        ? DoubleStream.of(bound()).filter(Double::isFinite).findFirst()
        : policyValue();
  }

  /**
   * Returns a proven limit on the optimum from above, if there is one. For a cost it is the
   * policy's value, or a lower limit that was proved another way.
   */
  default OptionalDouble upperBound() {
    return sense() == Sense.MAXIMIZE
        ? DoubleStream.of(bound()).filter(Double::isFinite).findFirst()
        : policyValue();
  }

  /** Returns the distance between the two limits, relative to max(1, |bound|). */
  default OptionalDouble provenGap() {
    return lowerBound().isPresent() && upperBound().isPresent()
        ? OptionalDouble.of(
            Math.max(0, upperBound().getAsDouble() - lowerBound().getAsDouble())
                / Math.max(1, Math.abs(bound())))
        : OptionalDouble.empty();
  }

  /**
   * Returns the id of the stopping rule that ended the run as {@link Status#STALLED}, if one did.
   * The engine's own are {@code gap} and {@code progress}.
   */
  default Optional<String> stoppedBy() {
    return Optional.empty();
  }

  /**
   * Returns the policy's sampled mean under the reference distribution, if it reaches too many
   * states to evaluate.
   */
  Optional<Estimate> estimate();

  /**
   * Returns the outgoing states of stage 1 by name, in the model's order. A random first stage
   * gives those of its first outcome. It is empty if training was stopped before stage 1 was
   * solved.
   */
  Map<String, Double> firstStage();

  /** Returns the standing after each iteration. */
  List<Iteration> history();

  /** Returns the time from the start of training to its end. */
  double seconds();

  /**
   * Returns every choice, setting and version needed to repeat the run. Choices have the names of
   * the command line's options, such as {@code solver} and {@code scheme}; settings are {@code
   * ID.KEY}.
   */
  Map<String, String> settings();

  /** Returns what a reader of the result should know, such as why a gap is left. */
  List<String> notes();

  /** Returns the trained policy, which runs with the solver, threads and runner of the training. */
  Policy policy();
}
