package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The distributions whose first and second moments stay near those of the reference. */
public final class Moments extends DescribedSet {
  private static final Setting<Double> SECOND_MIN =
      Setting.number(
          "second-min",
          "the least second moment about the reference mean, in reference variances",
          0,
          0,
          1);
  private static final Setting<Double> SECOND_MAX =
      Setting.number(
          "second-max",
          "the greatest second moment about the reference mean, in reference variances",
          Double.POSITIVE_INFINITY,
          1,
          Double.POSITIVE_INFINITY);

  /** Creates the provider. */
  public Moments() {
    super(
        "moment",
        "Distributions whose means are within the radius of the reference's, in standard deviations",
        Capability.POLYHEDRAL,
        Capability.CONVEX_IN_RADIUS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SECOND_MIN, SECOND_MAX);
  }

  @Override
  public Oracle around(Distribution reference, Settings settings) {
    double least = settings.get(SECOND_MIN);
    double most = settings.get(SECOND_MAX);
    double[] q = reference.probabilities();
    double[][] points =
        IntStream.range(0, q.length).mapToObj(reference::values).toArray(double[][]::new);
    List<MomentLimit> limits = new ArrayList<>();
    for (int k = 0; k < reference.names().size(); k++) {
      double[] deviations = deviations(q, points, k);
      double[] squares = Arrays.stream(deviations).map(d -> d * d).toArray();
      double variance = Vectors.dot(q, squares);
      if (Arrays.stream(deviations).anyMatch(d -> d != 0)) {
        limits.add(new MomentLimit(deviations, 0, 0, Math.sqrt(variance)));
        if (least > 0 || most < Double.POSITIVE_INFINITY) {
          // No square exceeds 1, so that is as good as no upper limit.
          double upper = most < Double.POSITIVE_INFINITY ? Math.min(1, most * variance) : 1;
          limits.add(new MomentLimit(squares, least * variance, upper, 0));
        }
      }
    }
    return new MomentOracle(q, limits);
  }

  /** Returns one coordinate's deviations from its mean, scaled to a largest size of 1. */
  private static double[] deviations(double[] q, double[][] points, int coordinate) {
    // Measuring from a possible outcome makes a constant coordinate exactly zero.
    double origin = points[new Ranking(q).first()][coordinate];
    double[] shifted =
        Arrays.stream(points).mapToDouble(point -> point[coordinate] - origin).toArray();
    double mean = Vectors.dot(q, shifted);
    double size = Arrays.stream(shifted).map(x -> Math.abs(x - mean)).max().orElseThrow();
    return size == 0 ? shifted : Arrays.stream(shifted).map(x -> (x - mean) / size).toArray();
  }
}
