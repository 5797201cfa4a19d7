package io.dasddp.api;

/** A set of defaults for the engine and the plugins. Options given explicitly still win. */
public enum Preset {
  /** The fastest known way. */
  DEFAULT,
  /**
   * Kang and Bansal's recipe as printed: one sampled path an iteration, strengthened Benders and
   * integer cuts in turn, every MILP by the backend, and a stop after 100 iterations without
   * progress.
   */
  PAPER
}
