package io.dasddp.core.internal.lp;

/**
 * What a solver says about an LP, in the model's units and not yet checked.
 *
 * @param duals the row duals, or for an infeasible program a Farkas ray or an empty array
 */
@SuppressWarnings("ArrayRecordComponent")
record Claim(Kind kind, double[] values, double[] duals) {
  enum Kind {
    OPTIMAL,
    /** The duals prove that the optimum reaches the cutoff. */
    CUT_OFF,
    INFEASIBLE,
    UNBOUNDED,
    FAILED
  }

  static Claim bare(Kind kind) {
    return new Claim(kind, Answer.NONE, Answer.NONE);
  }
}
