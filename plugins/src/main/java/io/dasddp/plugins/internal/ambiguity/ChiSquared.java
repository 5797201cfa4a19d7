package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;

/** The distributions within a Pearson chi-squared divergence of the reference. */
public final class ChiSquared extends DescribedSet {
  /** Creates the provider. */
  public ChiSquared() {
    super(
        "chi-squared",
        "Distributions whose chi-squared divergence from the reference is at most the radius",
        Capability.CONVEX_IN_RADIUS);
  }

  @Override
  public Oracle around(Distribution reference, Settings settings) {
    return new DivergenceOracle(reference, ChiSquared::maximize);
  }

  /**
   * The maximiser is proportional to q times the value's excess over a threshold. Outcomes join
   * from the top until a threshold at the next one fits the radius; the rest is in closed form.
   */
  private static double[] maximize(double[] q, double[] values, double radius) {
    int[] order = Ranking.increasing(values);
    double[] below = new double[q.length];
    for (int rank = 1; rank < q.length; rank++) {
      below[rank] = below[rank - 1] + q[order[rank - 1]];
    }
    double mass = 0;
    double mean = 0;
    double variance = 0;
    double slack;
    int rank = q.length;
    do {
      int outcome = order[--rank];
      double deviation = values[outcome] - mean;
      double earlier = mass;
      mass += q[outcome];
      mean += q[outcome] / mass * deviation;
      variance = earlier / mass * (variance + q[outcome] / mass * deviation * deviation);
      slack = mass * radius - below[rank];
    } while (rank > 0 && variance >= slack * Math.pow(mean - values[order[rank - 1]], 2));
    double tilt = variance > 0 ? Math.sqrt(slack) / Math.sqrt(variance) : 0;
    double[] p = new double[q.length];
    for (; rank < q.length; rank++) {
      int outcome = order[rank];
      p[outcome] = q[outcome] * Math.max(0, 1 + tilt * (values[outcome] - mean));
    }
    return Vectors.toDistribution(p);
  }
}
