package io.dasddp.api.milp;

import java.io.Serializable;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An immutable sparse constraint, {@code lower <= sum of coefficient × column <= upper}. */
public final class Row implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] columns;
  private final double[] coefficients;
  private final double lower;
  private final double upper;

  private Row(int[] columns, double[] coefficients, double lower, double upper) {
    checkRange(lower, upper);
    this.columns = columns;
    this.coefficients = coefficients;
    this.lower = lower;
    this.upper = upper;
  }

  /** Starts an empty row. */
  public static Builder builder() {
    return new Builder();
  }

  static void checkRange(double lower, double upper) {
    if (!(lower <= upper)
        || lower == Double.POSITIVE_INFINITY
        || upper == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException("no number lies between " + lower + " and " + upper);
    }
  }

  /** Returns the number of entries. Their columns increase strictly, and no coefficient is zero. */
  public int size() {
    return columns.length;
  }

  /** Returns the column of an entry. */
  public int column(int entry) {
    return columns[entry];
  }

  /** Returns the coefficient of an entry. */
  public double coefficient(int entry) {
    return coefficients[entry];
  }

  /** Returns the least activity allowed, or negative infinity. */
  public double lower() {
    return lower;
  }

  /** Returns the greatest activity allowed, or positive infinity. */
  public double upper() {
    return upper;
  }

  /** Returns the sum of coefficient × column at a point. */
  public double activity(double[] point) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += coefficients[k] * point[columns[k]];
    }
    return sum;
  }

  /** Returns by how much a point breaks the row: zero or less if it does not. */
  public double violation(double[] point) {
    double activity = activity(point);
    return Math.max(lower - activity, activity - upper);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row row
        && Double.compare(lower, row.lower) == 0
        && Double.compare(upper, row.upper) == 0
        && Arrays.equals(columns, row.columns)
        && Arrays.equals(coefficients, row.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Arrays.hashCode(coefficients) + Double.hashCode(lower))
        + Arrays.hashCode(columns);
  }

  @Override
  public String toString() {
    StringJoiner sum = new StringJoiner(" + ", lower + " <= ", " <= " + upper);
    for (int k = 0; k < columns.length; k++) {
      sum.add(coefficients[k] + " c" + columns[k]);
    }
    return sum.toString();
  }

  /** Collects entries in any order. Entries of one column add up. It is not thread-safe. */
  public static final class Builder {
    private int[] columns = new int[8];
    private double[] coefficients = new double[8];
    private int size;
    private boolean increasing = true;

    private Builder() {}

    /**
     * Adds coefficient × column.
     *
     * @throws IllegalArgumentException if the column is negative, or the coefficient is NaN or 1e15
     *     or more in size
     */
    public Builder add(int column, double coefficient) {
      if (column < 0 || !(Math.abs(coefficient) < 1e15)) {
        throw new IllegalArgumentException(
            "column " + column + " has the coefficient " + coefficient);
      }
      if (coefficient == 0) {
        return this;
      }
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      increasing &= size == 0 || columns[size - 1] < column;
      columns[size] = column;
      coefficients[size++] = coefficient;
      return this;
    }

    /** Returns the row {@code sum >= bound}. */
    public Row atLeast(double bound) {
      return between(bound, Double.POSITIVE_INFINITY);
    }

    /** Returns the row {@code sum <= bound}. */
    public Row atMost(double bound) {
      return between(Double.NEGATIVE_INFINITY, bound);
    }

    /** Returns the row {@code sum = value}. */
    public Row equalTo(double value) {
      return between(value, value);
    }

    /** Returns the row {@code lower <= sum <= upper}; either bound may be infinite. */
    public Row between(double lower, double upper) {
      if (increasing) {
        return new Row(
            Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size), lower, upper);
      }
      long[] order = new long[size];
      for (int k = 0; k < size; k++) {
        order[k] = ((long) columns[k] << 32) | k;
      }
      Arrays.sort(order);
      Builder merged = new Builder();
      double sum = 0;
      for (int k = 0; k < size; k++) {
        int column = (int) (order[k] >> 32);
        sum += coefficients[(int) order[k]];
        if (k + 1 == size || (int) (order[k + 1] >> 32) != column) {
          merged.add(column, sum);
          sum = 0;
        }
      }
      return merged.between(lower, upper);
    }
  }
}
