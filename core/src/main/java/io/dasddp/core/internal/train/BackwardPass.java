package io.dasddp.core.internal.train;

/**
 * Refines each cost-to-go at its trial states, from the last to the first. It throws {@link
 * FeasibilityCuts.Blocked} on meeting an infeasible subproblem.
 */
interface BackwardPass {
  /** Returns whether a cut was added. */
  boolean run(TrialStates trials);
}
