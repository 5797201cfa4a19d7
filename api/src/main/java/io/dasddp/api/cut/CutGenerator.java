package io.dasddp.api.cut;

import java.util.Optional;

/** Makes the cuts of one family. Several threads may use it at once, on different subproblems. */
@FunctionalInterface
public interface CutGenerator {
  /**
   * Returns a cut that is at most the subproblem's value at every state of its domain, and as high
   * as the family can make it at the given state.
   *
   * @param subproblem valid during this call only
   * @param state not to be changed or kept
   * @return nothing only if the subproblem is infeasible at the state
   */
  Optional<Cut> cut(Subproblem subproblem, double[] state);

  /** Returns the number of strengths that it offers; see {@link Subproblem#level}. */
  default int levels() {
    return 1;
  }
}
