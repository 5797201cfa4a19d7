package io.dasddp.api.training;

import java.util.Map;

/**
 * Watches training. Its methods run on the thread that called for the training, which waits for
 * them. An exception that one throws ends the training and reaches the caller.
 */
@FunctionalInterface
public interface TrainingListener {
  /** Runs once before the first iteration, with what {@link Result#settings} will hold. */
  default void started(Map<String, String> settings) {}

  /** Runs after each iteration. */
  void iterated(Iteration iteration);
}
