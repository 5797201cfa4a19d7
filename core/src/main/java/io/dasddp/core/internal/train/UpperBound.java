package io.dasddp.core.internal.train;

/**
 * A way to bound the optimum from above where the policy reaches too many states to evaluate. It
 * throws {@link FeasibilityCuts.Blocked} on meeting an infeasible subproblem.
 */
interface UpperBound {
  /** Returns what the log calls it. */
  String name();

  /** Returns the work that it deserves once the lower bound is slow, as a share of training's. */
  double firstShare();

  /** Offers {@link Bounds} what a budget can prove. It always makes its smallest attempt. */
  void improve(Budget budget);
}
