package io.dasddp.api;

/** Which distribution of each stage's ambiguity set the decision maker plans for. */
public enum Attitude {
  /** The reference distribution. */
  NEUTRAL,
  /** The worst distribution: distributionally robust optimisation (DRO). */
  ROBUST,
  /** The best distribution: distributionally risk-receptive optimisation (DRR). */
  RECEPTIVE
}
