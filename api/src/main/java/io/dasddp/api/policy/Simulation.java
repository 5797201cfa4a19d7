package io.dasddp.api.policy;

/**
 * The distribution of a policy's total objective over some paths, in the model's own sense. Only
 * the engine implements it.
 */
public interface Simulation {
  /** Returns the number of paths. */
  long paths();

  /** Returns the weighted mean. */
  double mean();

  /** Returns the weighted standard deviation. */
  double standardDeviation();

  /**
   * Returns half the width of the mean's 95% confidence interval, by the normal approximation. It
   * is 0 for exhaustive paths, and infinite for a single sampled one.
   */
  double halfWidth();

  /**
   * Returns the least total that at least a share of the weight does not exceed. It is exact for up
   * to 50,000 distinct totals. Beyond that, neighbouring totals are pooled, except the least and
   * greatest.
   *
   * @param percent from 0 to 100
   */
  double percentile(double percent);
}
