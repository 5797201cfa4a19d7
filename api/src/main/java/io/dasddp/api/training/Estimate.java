package io.dasddp.api.training;

import java.io.Serializable;

/**
 * The mean objective of a policy over sampled paths. It is a statistic, not a bound.
 *
 * @param mean in the model's own sense
 * @param halfWidth half the width of the 95% confidence interval
 * @param paths the number of paths
 */
public record Estimate(double mean, double halfWidth, long paths) implements Serializable {}
