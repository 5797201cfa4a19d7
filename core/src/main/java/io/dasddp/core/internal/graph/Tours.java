package io.dasddp.core.internal.graph;

import io.dasddp.api.ambiguity.Norm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Orders of vectors that serve warm starts and coverage. */
public final class Tours {
  /**
   * The search for a nearest neighbour is cut short so that a line takes no more steps than this.
   */
  private static final long MOST_WORK = 2_000_000;

  private Tours() {}

  /**
   * Returns an order in which neighbours are alike: by their sums, and then by nearest neighbour.
   */
  public static int[] line(double[][] vectors) {
    int size = vectors.length;
    double[] sums =
        Arrays.stream(vectors).mapToDouble(vector -> Arrays.stream(vector).sum()).toArray();
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> sums[i]))
            .mapToInt(i -> i)
            .toArray();
    for (int k = 1; k < size; k++) {
      long reach = MOST_WORK / size / Math.max(1, vectors[0].length);
      int nearest = k;
      double least = Double.POSITIVE_INFINITY;
      for (int other = k; other < Math.min(size, k + reach); other++) {
        double distance = Norm.L1.distance(vectors[order[k - 1]], vectors[order[other]]);
        if (distance < least) {
          least = distance;
          nearest = other;
        }
      }
      int chosen = order[nearest];
      System.arraycopy(order, k, order, k + 1, nearest - k);
      order[k] = chosen;
    }
    return order;
  }

  /** Returns some of the points, each as far as can be from those before it, after Gonzalez. */
  public static List<Point> spread(List<Point> points, int count) {
    if (points.size() <= count) {
      return points;
    }
    List<Point> chosen = new ArrayList<>();
    double[] distances = new double[points.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int farthest = 0;
    while (chosen.size() < count) {
      double[] last = points.get(farthest).values();
      chosen.add(points.get(farthest));
      farthest = 0;
      for (int k = 0; k < distances.length; k++) {
        double distance = Norm.L1.distance(last, points.get(k).values());
        distances[k] = distance < distances[k] ? distance : distances[k];
        farthest = distances[k] > distances[farthest] ? k : farthest;
      }
    }
    return chosen;
  }
}
