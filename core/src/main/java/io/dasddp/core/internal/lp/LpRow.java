package io.dasddp.core.internal.lp;

import io.dasddp.api.milp.Row;

/** One row of an {@link LpData}. Nobody changes its arrays. */
final class LpRow {
  /** A scaled row's largest entry is at most this, however small its others are. */
  private static final double LARGEST_ENTRY = 1024;

  final int[] columns;
  final double[] coefficients;

  /** Whether it is held to {@link Tolerances#STRICT_ROW}. */
  final boolean strict;

  /** The power of two that the row is multiplied by for a solver. */
  final double factor;

  /** The usual size of its largest continuous term, or of its largest term if none is. */
  final double unit;

  double lower;
  double upper;

  LpRow(Row row, boolean strict, Scaling scaling, boolean[] integer) {
    this.strict = strict;
    columns = new int[row.size()];
    coefficients = new double[columns.length];
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    double continuous = 0;
    for (int k = 0; k < columns.length; k++) {
      columns[k] = row.column(k);
      coefficients[k] = row.coefficient(k);
      double size = Math.abs(coefficients[k]) * scaling.units()[columns[k]];
      least = size < least ? size : least;
      most = size > most ? size : most;
      continuous = size > continuous && !integer[columns[k]] ? size : continuous;
    }
    factor =
        most == 0
            ? 1
            : 1 / Scaling.powerOfTwo(Math.max(Math.sqrt(least * most), most / LARGEST_ENTRY));
    unit = continuous > 0 ? continuous : most;
    lower = LpData.widened(row.lower());
    upper = LpData.widened(row.upper());
  }

  double activity(double[] values) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += coefficients[k] * values[columns[k]];
    }
    return sum;
  }

  /** Returns the coefficients as a solver gets them. */
  double[] scaled(Scaling scaling) {
    double[] scaled = new double[columns.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = factor * coefficients[k] * scaling.units()[columns[k]];
    }
    return scaled;
  }

  /** Returns a builder with the row's columns and these coefficients. */
  Row.Builder entries(double[] values) {
    Row.Builder row = Row.builder();
    for (int k = 0; k < columns.length; k++) {
      row.add(columns[k], values[k]);
    }
    return row;
  }
}
