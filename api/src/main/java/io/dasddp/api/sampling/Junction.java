package io.dasddp.api.sampling;

import io.dasddp.api.scheme.Outlook;

/**
 * A place where a path takes one of several branches: the outcomes of an outlook's reference
 * distribution. It is valid during one call of {@link BranchChances#at}. Only dasddp implements it.
 */
public interface Junction {
  /** Returns the branches and how the attitude weighs them. */
  Outlook outlook();

  /** Returns the number of the path, counted from 0. Several paths may be under way at once. */
  long path();

  /** Returns the place along the path of the stage that the branch leads into, counted from 1. */
  int stage();

  /** Returns a new array with the state that the path has reached. */
  double[] state();

  /**
   * Returns a new array with each branch's cost from here on, under the current approximation.
   * Costs are minimised, and may be rescaled. This solves every branch, and may throw an unchecked
   * exception, which must be let through.
   */
  double[] values();
}
