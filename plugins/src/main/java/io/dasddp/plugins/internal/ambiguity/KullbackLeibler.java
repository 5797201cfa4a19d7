package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;

/** The distributions within a Kullback-Leibler divergence of the reference. */
public final class KullbackLeibler extends DescribedSet {
  /**
   * The expectation given up, as a share of its distance from the largest value. The range of the
   * values would be too coarse a measure, where a huge penalty gets no mass.
   */
  private static final double TOLERANCE = 1e-11;

  private static final int NEWTON_STEPS = 20;
  private static final int STEPS = 200;

  /** Creates the provider. */
  public KullbackLeibler() {
    super(
        "kl",
        "Distributions whose Kullback-Leibler divergence from the reference is at most the radius",
        Capability.CONVEX_IN_RADIUS);
  }

  @Override
  public Oracle around(Distribution reference, Settings settings) {
    return new DivergenceOracle(reference, KullbackLeibler::maximize);
  }

  /**
   * The maximiser is q tilted by {@code exp(rate × value)}. By duality, a tilt inside the ball is
   * within {@code (radius - divergence) / rate} of the optimum, so a safeguarded Newton search aims
   * just inside.
   */
  private static double[] maximize(double[] q, double[] values, double radius) {
    double[] p = new double[q.length];
    double top = 0;
    for (int i = 0; i < q.length; i++) {
      p[i] = values[i] == 0 ? q[i] : 0;
      top += p[i];
    }
    double variance = tilt(q, values, 0, new double[q.length]).variance();
    if (variance == 0 || radius >= -Math.log(top)) {
      return Vectors.toDistribution(p);
    }
    double inside = 0;
    double outside = Double.POSITIVE_INFINITY;
    double rate = Math.min(Math.sqrt(2 * radius / variance), 100);
    for (int step = 0; step < STEPS; step++) {
      Tilt tilt = tilt(q, values, rate, p);
      double slack = radius - tilt.divergence();
      double tolerance = -TOLERANCE * tilt.mean();
      if (slack < 0) {
        outside = rate;
      } else if (slack <= tolerance * rate) {
        return p;
      } else {
        inside = rate;
      }
      double newton = rate + (slack / rate - tolerance / 2) / tilt.variance();
      boolean trusted =
          step < NEWTON_STEPS && newton > inside && newton < Math.min(outside, 4 * rate);
      rate = trusted ? newton : Math.min(4 * rate, (inside + outside) / 2);
    }
    tilt(q, values, inside, p);
    return p;
  }

  private record Tilt(double divergence, double mean, double variance) {}

  /** Writes the tilted distribution to p. */
  private static Tilt tilt(double[] q, double[] values, double rate, double[] p) {
    // The divergence of a slight tilt is a small difference, which needs the digits of expm1.
    boolean slight = rate < 1e-3;
    double sum = 0;
    for (int i = 0; i < q.length; i++) {
      double term = q[i] * (slight ? Math.expm1(rate * values[i]) : Math.exp(rate * values[i]));
      sum += term;
      p[i] = slight ? q[i] + term : term;
    }
    Vectors.toDistribution(p);
    double mean = Vectors.dot(p, values);
    double variance = 0;
    for (int i = 0; i < q.length; i++) {
      variance += p[i] * (values[i] - mean) * (values[i] - mean);
    }
    return new Tilt(rate * mean - (slight ? Math.log1p(sum) : Math.log(sum)), mean, variance);
  }
}
