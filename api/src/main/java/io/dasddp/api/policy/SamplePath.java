package io.dasddp.api.policy;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Distribution;
import java.io.Serializable;
import java.util.Arrays;

/** One immutable path: a random vector for every stage. */
public final class SamplePath implements Serializable {
  private static final long serialVersionUID = 1;

  private final double weight;
  private final double[][] values;

  /**
   * Creates a path from a copy of its values.
   *
   * @param weight its positive weight among the paths; 1 for a sampled path
   * @param values for each stage, the random vector in the order of {@link Distribution#names}
   */
  public SamplePath(double weight, double[][] values) {
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new InvalidInputException("a path has the weight " + weight + "; it must be above 0");
    }
    this.weight = weight;
    this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns the weight. */
  public double weight() {
    return weight;
  }

  /** Returns the number of stages. */
  public int stages() {
    return values.length;
  }

  /** Returns a copy of the random vector of a stage, counted from 1. */
  public double[] values(int stage) {
    return values[stage - 1].clone();
  }
}
