package io.dasddp.core.internal.lp;

import org.jspecify.annotations.Nullable;

/**
 * What the checks make of a solver's claim.
 *
 * @param answer what the claim proves, if anything
 * @param sharp whether the answer's bound is as near to its cost as is wanted
 * @param improvable whether a more exact solve in doubles could give a better answer
 */
record Verdict(@Nullable Answer answer, boolean sharp, boolean improvable) {
  static final Verdict REJECTED = new Verdict(null, false, true);

  /** Checks a claim, and repairs its arrays in doing so. */
  static Verdict on(LpData lp, Claim claim, double cutoff) {
    return switch (claim.kind()) {
      case OPTIMAL -> onOptimum(lp, claim);
      case CUT_OFF -> onCutOff(lp, claim, cutoff);
      case INFEASIBLE ->
          FarkasRay.check(lp, claim.duals())
              .map(proof -> new Verdict(proof, true, false))
              .orElse(REJECTED);
      case UNBOUNDED, FAILED -> REJECTED;
    };
  }

  /** Returns whichever of the two proves more. */
  Verdict or(Verdict other) {
    return other.answer != null && (answer == null || other.sharp || other.gap() < gap())
        ? other
        : this;
  }

  private double gap() {
    return answer == null ? Double.POSITIVE_INFINITY : answer.objective() - answer.bound();
  }

  private static Verdict onOptimum(LpData lp, Claim claim) {
    double[] values = claim.values();
    PointCheck.clamp(lp, values);
    double objective = lp.cost(values);
    if (!PointCheck.passes(lp, values, objective)) {

      return REJECTED;
    }
    double reference = lp.reference(objective);
    DualBound dual = DualBound.of(lp, claim.duals(), values);
    double gap = objective - dual.value();
    double allowed = Tolerances.GAP * reference + 8 * dual.rounding();
    // A cost below its own bound was bought by breaking a row.
    if (!dual.holds(reference) || gap < -allowed) {

      return REJECTED;
    }
    double bound = Math.min(objective, dual.safe(reference));
    return new Verdict(
        new Answer(objective, bound, values, dual.duals(), dual.reducedCosts()),
        gap <= allowed && dual.sharp(reference),
        gap > allowed);
  }

  private static Verdict onCutOff(LpData lp, Claim claim, double cutoff) {
    PointCheck.clamp(lp, claim.values());
    double reference = lp.reference(cutoff);
    DualBound dual = DualBound.of(lp, claim.duals(), claim.values());
    return dual.holds(reference) && dual.safe(reference) >= cutoff
        ? new Verdict(
            Answer.withoutPoint(dual.safe(reference), dual.duals(), dual.reducedCosts()),
            true,
            false)
        : REJECTED;
  }
}
