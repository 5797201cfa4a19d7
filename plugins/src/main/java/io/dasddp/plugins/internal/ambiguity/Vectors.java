package io.dasddp.plugins.internal.ambiguity;

/** Arithmetic on arrays with one number for each outcome. */
final class Vectors {
  private Vectors() {}

  /** Maps the largest value to 0 and the least to -1, or all to 0 if they are equal. */
  static double[] normalized(double[] values) {
    double least = values[0];
    double most = values[0];
    for (double value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    double[] result = new double[values.length];
    for (int i = 0; least < most && i < values.length; i++) {
      result[i] = (values[i] - most) / (most - least);
    }
    return result;
  }

  /** Divides weights by their sum, in place. */
  static double[] toDistribution(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
    }
    return weights;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
