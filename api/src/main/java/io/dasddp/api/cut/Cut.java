package io.dasddp.api.cut;

import java.io.Serializable;
import java.util.Arrays;

/** An immutable affine function of a state that bounds a cost from below. */
public final class Cut implements Serializable {
  private static final long serialVersionUID = 1;

  private final double intercept;
  private final double[] slopes;

  /**
   * Creates the function {@code intercept + slopes · state} from a copy of the slopes.
   *
   * @throws IllegalArgumentException if a number is not finite
   */
  public Cut(double intercept, double[] slopes) {
    this.intercept = intercept;
    this.slopes = slopes.clone();
    if (!Double.isFinite(at(slopes))) {
      throw new IllegalArgumentException("a cut is not finite: " + this);
    }
  }

  /** Returns the function with these slopes that takes a value at a state. */
  public static Cut through(double[] state, double value, double[] slopes) {
    return new Cut(value - dot(slopes, state), slopes);
  }

  /** Returns the value at the zero state. */
  public double intercept() {
    return intercept;
  }

  /** Returns the slope of one coordinate. */
  public double slope(int coordinate) {
    return slopes[coordinate];
  }

  /** Returns a copy of the slopes. */
  public double[] slopes() {
    return slopes.clone();
  }

  /** Returns the value at a state. */
  public double at(double[] state) {
    return intercept + dot(slopes, state);
  }

  private static double dot(double[] slopes, double[] state) {
    double sum = 0;
    for (int j = 0; j < slopes.length; j++) {
      sum += slopes[j] * state[j];
    }
    return sum;
  }

  @Override
  public String toString() {
    return intercept + " + " + Arrays.toString(slopes) + " x";
  }
}
