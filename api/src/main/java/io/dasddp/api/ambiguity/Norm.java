package io.dasddp.api.ambiguity;

/** A way to measure the distance between two random vectors. */
public enum Norm {
  /** The sum of absolute differences. */
  L1,
  /** The Euclidean distance. */
  L2,
  /** The largest absolute difference. */
  L_INFINITY;

  /** Returns the distance between two vectors of equal length. */
  public double distance(double[] a, double[] b) {
    double total = 0;
    for (int k = 0; k < a.length; k++) {
      double d = Math.abs(a[k] - b[k]);
      total =
          switch (this) {
            case L1 -> total + d;
            case L2 -> total + d * d;
            case L_INFINITY -> Math.max(total, d);
          };
    }
    return this == L2 ? Math.sqrt(total) : total;
  }
}
