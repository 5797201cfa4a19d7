package io.dasddp.core.internal.graph;

import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.model.Domain;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * A stage's continuous support. The stage has a column for each random variable, and its random
 * vector is a centre followed by two more coordinates: a price on the columns' distance from the
 * centre, and a limit on that distance. A vector without them pins the columns to the centre.
 *
 * @param box the range of each random variable
 * @param columns the column of each random variable, and then that of the distance
 * @param convex whether the stage's value is convex in the random vector
 */
public record Support(List<Domain> box, Norm norm, List<Integer> columns, boolean convex)
    implements Serializable {
  /**
   * Returns the random vector that lets the stage choose any point of the box, at a price on its
   * distance from a centre.
   */
  public double[] roaming(double[] centre, double price) {
    double[] random = Arrays.copyOf(centre, centre.length + 2);
    random[centre.length] = price;
    random[centre.length + 1] =
        1 + box.stream().mapToDouble(range -> range.upper() - range.lower()).sum();
    return random;
  }

  public Support moved(int[] position) {
    return new Support(
        box, norm, columns.stream().map(column -> position[column]).toList(), convex);
  }
}
