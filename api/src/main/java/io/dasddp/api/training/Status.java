package io.dasddp.api.training;

/** Why training ended. The bound is valid in every case. */
public enum Status {
  /** The bound and the exact value of the policy met within the gap. */
  OPTIMAL,
  /** The bound stopped improving before optimality was proved. */
  STALLED,
  /** The time ran out. */
  TIME_LIMIT,
  /** The iterations ran out. */
  ITERATION_LIMIT,
  /** The caller asked it to stop. */
  INTERRUPTED
}
