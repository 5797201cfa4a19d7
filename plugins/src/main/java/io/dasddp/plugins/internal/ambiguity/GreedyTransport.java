package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.plugins.internal.ambiguity.Distances.Neighbours;

/**
 * One solve of the transport problem, as a continuous multiple-choice knapsack. Each source's mass
 * walks along the upper hull of its (distance, value) points, and the budget always buys the
 * steepest step left. A source is ranked by a cheap bound on its slope, and its true next step is
 * looked for only when that bound comes first, so most sources are never scanned.
 */
final class GreedyTransport {
  private final double[] reference;
  private final Distances distances;
  private final double[] values;
  private final double most;

  /** For each source, the gain per unit of cost of its next step, or a bound on that. */
  private final double[] slopes;

  /** For each source, the rank among its neighbours of the outcome that holds its mass. */
  private final int[] at;

  /** For each source, the rank that its next step leads to, or 0 while that is unknown. */
  private final int[] next;

  GreedyTransport(double[] reference, Distances distances, double[] values, double most) {
    this.reference = reference;
    this.distances = distances;
    this.values = values;
    this.most = most;
    slopes = new double[values.length];
    at = new int[values.length];
    next = new int[values.length];
    for (int source = 0; source < values.length; source++) {
      if (reference[source] > 0 && values[source] < most) {
        slopes[source] = (most - values[source]) / distances.nearest(source);
      }
    }
  }

  /** Returns the distribution that the budget leads to. */
  double[] spend(double budget) {
    Ranking ranking = new Ranking(slopes);
    double left = budget;
    while (slopes[ranking.first()] > 0) {
      int source = ranking.first();
      Neighbours around = distances.around(source);
      if (next[source] == 0) {
        ranking.rekeyFirst(findStep(source, around));
        continue;
      }
      double length = around.distances[next[source]] - around.distances[at[source]];
      if (reference[source] * length > left) {
        double[] result = distribution();
        double part = Math.min(reference[source], left / length);
        result[around.outcomes[at[source]]] -= part;
        result[around.outcomes[next[source]]] += part;
        return result;
      }
      left -= reference[source] * length;
      at[source] = next[source];
      ranking.rekeyFirst(findStep(source, around));
    }
    return distribution();
  }

  /** Finds a source's next hull point, and returns the slope to it, or 0 if there is none. */
  private double findStep(int source, Neighbours around) {
    int[] outcomes = around.outcomes;
    double start = around.distances[at[source]];
    double value = values[outcomes[at[source]]];
    double room = most - value;
    double steepest = 0;
    for (int rank = at[source] + 1; rank < outcomes.length; rank++) {
      double length = around.distances[rank] - start;
      double needed = steepest * length;
      if (room <= needed) {
        break;
      }
      double gain = values[outcomes[rank]] - value;
      if (gain > needed) {
        next[source] = rank;
        if (length == 0) {
          return Double.POSITIVE_INFINITY;
        }
        steepest = gain / length;
      }
    }
    return steepest;
  }

  private double[] distribution() {
    double[] result = new double[reference.length];
    for (int source = 0; source < result.length; source++) {
      int holder = at[source] == 0 ? source : distances.around(source).outcomes[at[source]];
      result[holder] += reference[source];
    }
    return result;
  }
}
