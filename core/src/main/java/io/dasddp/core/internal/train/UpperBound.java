package io.dasddp.core.internal.train;

/**
 * A way to bound the optimum from above where the policy reaches too many states to evaluate. It
 * throws {@link FeasibilityCuts.Blocked} on meeting an infeasible subproblem.
 */
interface UpperBound {
  /** Returns what the log calls it. */
  String name();

  /** Offers {@link Bounds} what a budget can prove. It always makes its smallest attempt. */
  void improve(Budget budget);
}
