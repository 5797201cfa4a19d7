package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.model.Distribution;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** The distances between a distribution's outcomes. Several threads may use it at once. */
final class Distances {
  private final Norm norm;
  private final double[][] points;
  private final double[] nearest;

  /** Sorted on first use, and given up when memory is short: together they grow as N squared. */
  private final AtomicReferenceArray<SoftReference<Neighbours>> kept;

  Distances(Distribution distribution, Norm norm) {
    int size = distribution.size();
    this.norm = norm;
    points = IntStream.range(0, size).mapToObj(distribution::values).toArray(double[][]::new);
    kept = new AtomicReferenceArray<>(size);
    nearest = new double[size];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double distance = between(i, j);
        nearest[i] = Math.min(nearest[i], distance);
        nearest[j] = Math.min(nearest[j], distance);
      }
    }
  }

  double between(int from, int to) {
    return norm.distance(points[from], points[to]);
  }

  /** Returns the distance to the closest other outcome, which is 0 for a repeated one. */
  double nearest(int outcome) {
    return nearest[outcome];
  }

  Neighbours around(int outcome) {
    SoftReference<Neighbours> reference = kept.get(outcome);
    Neighbours neighbours = reference == null ? null : reference.get();
    if (neighbours == null) {
      neighbours = sort(outcome);
      kept.set(outcome, new SoftReference<>(neighbours));
    }
    return neighbours;
  }

  private Neighbours sort(int outcome) {
    double[] distances = new double[points.length];
    Arrays.setAll(distances, other -> other == outcome ? -1 : between(outcome, other));
    int[] outcomes = Ranking.increasing(distances);
    double[] sorted = new double[points.length];
    Arrays.setAll(sorted, rank -> Math.max(0, distances[outcomes[rank]]));
    return new Neighbours(outcomes, sorted);
  }

  /** All outcomes in order of distance from one, which itself comes first. */
  static final class Neighbours {
    final int[] outcomes;
    final double[] distances;

    private Neighbours(int[] outcomes, double[] distances) {
      this.outcomes = outcomes;
      this.distances = distances;
    }
  }
}
