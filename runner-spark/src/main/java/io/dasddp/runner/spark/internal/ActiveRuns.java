package io.dasddp.runner.spark.internal;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;

/**
 * The driver's runs at one moment. Every task carries one, so that an executor which missed the end
 * of a run learns of it later.
 *
 * @param next the number of the next run to start
 */
record ActiveRuns(long next, Set<Long> open) implements Serializable {
  private static final Set<Long> OPEN = new HashSet<>();
  private static long started;

  /** Starts a run and returns its number. */
  static synchronized long begin() {
    OPEN.add(started);
    return started++;
  }

  static synchronized void end(long run) {
    OPEN.remove(run);
  }

  static synchronized ActiveRuns now() {
    return new ActiveRuns(started, Set.copyOf(OPEN));
  }

  boolean hasEnded(long run) {
    return run < next && !open.contains(run);
  }
}
