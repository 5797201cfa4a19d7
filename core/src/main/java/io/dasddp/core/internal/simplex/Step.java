package io.dasddp.core.internal.simplex;

/** How a step of the primal or dual method ended. */
enum Step {
  TAKEN,
  /** Nothing stopped the step: the primal method is unbounded, or the dual one infeasible. */
  ENDLESS,
  STUCK
}
