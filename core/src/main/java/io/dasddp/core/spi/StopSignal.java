package io.dasddp.core.spi;

import java.util.concurrent.CancellationException;

/** Says when the work in hand should be abandoned. Any thread may ask. */
@FunctionalInterface
public interface StopSignal {
  /** Returns whether a stop was requested. Once true, it stays true. */
  boolean requested();

  /**
   * Throws if the work should end now, which a time limit may also cause. A runner lets the
   * exception pass.
   */
  default void check() {
    if (requested()) {
      throw new CancellationException("the run was stopped");
    }
  }
}
