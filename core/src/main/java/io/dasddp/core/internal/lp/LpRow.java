package io.dasddp.core.internal.lp;

import io.dasddp.api.milp.Row;

/** One row of an {@link LpData}. Nobody changes its arrays. */
final class LpRow {
  /** The largest scaled entry of a model's own row, which leaves room for its small ones. */
  private static final double LARGEST_ENTRY = 64;

  final int[] columns;
  final double[] coefficients;

  /** The coefficients as a solver gets them. */
  final double[] scaled;

  final Kind kind;

  /** The power of two that the row is multiplied by for a solver. */
  final double factor;

  /** The usual size of its largest continuous term, or of its largest term if none is. */
  final double unit;

  double lower;
  double upper;

  /** What a row is there for. */
  enum Kind {
    OWN,
    OPTIMALITY_CUT,
    FEASIBILITY_CUT
  }

  LpRow(Row row, Kind kind, Scaling scaling, boolean[] integer) {
    this.kind = kind;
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
    // A cut's small entries do not matter, and large ones would magnify the simplex method's
    // errors.
    double size = kind == Kind.OWN ? Math.max(Math.sqrt(least * most), most / LARGEST_ENTRY) : most;
    factor = most == 0 ? 1 : 1 / Scaling.powerOfTwo(size);
    scaled = new double[columns.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = factor * coefficients[k] * scaling.units()[columns[k]];
    }
    unit = continuous > 0 ? continuous : most;
    lower = LpData.widened(row.lower());
    upper = LpData.widened(row.upper());
  }

  LpRow(LpRow original) {
    columns = original.columns;
    coefficients = original.coefficients;
    scaled = original.scaled;
    kind = original.kind;
    factor = original.factor;
    unit = original.unit;
    lower = original.lower;
    upper = original.upper;
  }

  /** Returns the first entry whose column is at least some column, or the number of entries. */
  int firstFrom(int column) {
    int k = 0;
    while (k < columns.length && columns[k] < column) {
      k++;
    }
    return k;
  }

  double activity(double[] values) {
    return activity(values, columns.length);
  }

  /** Returns the sum of the first few terms. */
  double activity(double[] values, int entries) {
    double sum = 0;
    for (int k = 0; k < entries; k++) {
      sum += coefficients[k] * values[columns[k]];
    }
    return sum;
  }

  /** Takes a multiple of the row off a vector by column. */
  void subtract(double multiple, double[] target) {
    for (int k = 0; k < columns.length; k++) {
      target[columns[k]] -= multiple * coefficients[k];
    }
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
