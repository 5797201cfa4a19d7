package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.model.Distribution;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The distances between a distribution's outcomes. Several threads may use it at once. */
final class Distances {
  /** The most entries kept in sorted lists, about 100 MB. Further lists are made on each use. */
  private static final int KEPT_ENTRIES = 1 << 23;

  private final Norm norm;
  private final double[][] points;
  private final double[] nearest;
  private final @Nullable Neighbours[] kept;

  Distances(Distribution distribution, Norm norm) {
    int size = distribution.size();
    this.norm = norm;
    points = IntStream.range(0, size).mapToObj(distribution::values).toArray(double[][]::new);
    kept = new Neighbours[Math.min(size, KEPT_ENTRIES / size)];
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
    if (outcome >= kept.length) {
      return sort(outcome);
    }
    // A race is harmless: equal lists are made twice, and final fields publish them safely.
    Neighbours neighbours = kept[outcome];
    if (neighbours == null) {
      neighbours = sort(outcome);
      kept[outcome] = neighbours;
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
