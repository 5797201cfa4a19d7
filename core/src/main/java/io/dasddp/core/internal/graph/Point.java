package io.dasddp.core.internal.graph;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of a stage's states, usable as a key. Nobody changes its array. */
public final class Point implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] values;
  private final int hash;

  /** Takes over the array. */
  public Point(double[] values) {
    this.values = values;
    long mixed = 0;
    for (int j = 0; j < values.length; j++) {
      values[j] += 0.0; // Turns -0.0 into 0.0, so that equal states have equal bits.
      long bits = Double.doubleToLongBits(values[j]);
      mixed = (mixed + (bits ^ (bits >>> 40))) * 0x9E3779B97F4A7C15L;
    }
    this.hash = Long.hashCode(mixed);
  }

  public double[] values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point
        && hash == point.hash
        && Arrays.equals(values, point.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
