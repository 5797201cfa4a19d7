package io.dasddp.core.internal.lp;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A program as it stands, in the model's own units. Every answer is checked against it. */
final class LpData {
  final double[] lower;
  final double[] upper;
  final double[] costs;
  final boolean[] integer;
  final List<LpRow> rows = new ArrayList<>();
  final Scaling scaling;

  /** The largest cost that a column can run up over its usual size, here or in a later stage. */
  double dearest;

  /** How many of the first columns are fixed in every solve. No row that uses them is removed. */
  int parameters;

  /** The rows whose entries have been replaced. */
  final BitSet changing = new BitSet();

  LpData(LinearProgram program, Scaling scaling) {
    int size = program.columns().size();
    this.scaling = scaling;
    lower = new double[size];
    upper = new double[size];
    costs = new double[size];
    integer = new boolean[size];
    for (int j = 0; j < size; j++) {
      Column column = program.columns().get(j);
      lower[j] = widened(column.lower());
      upper[j] = widened(column.upper());
      integer[j] = column.integer();
      setCost(j, column.cost());
    }
    for (Row row : program.rows()) {
      rows.add(new LpRow(row, LpRow.Kind.OWN, scaling, integer));
    }
  }

  LpData(LpData original) {
    scaling = original.scaling;
    lower = original.lower.clone();
    upper = original.upper.clone();
    costs = original.costs.clone();
    integer = original.integer;
    dearest = original.dearest;
    parameters = original.parameters;
    for (LpRow row : original.rows) {
      rows.add(new LpRow(row));
    }
  }

  /** Returns a bound, or infinity if solvers would take it for that. */
  static double widened(double bound) {
    return Math.abs(bound) < Tolerances.INFINITE ? bound : bound * Double.POSITIVE_INFINITY;
  }

  int size() {
    return costs.length;
  }

  long entries() {
    return rows.stream().mapToLong(row -> row.columns.length).sum();
  }

  void setCost(int column, double cost) {
    costs[column] = cost;
    dearest = Math.max(dearest, Math.abs(cost) * scaling.units()[column]);
  }

  double cost(double[] values) {
    double sum = 0;
    for (int j = 0; j < costs.length; j++) {
      sum += costs[j] * values[j];
    }
    return sum;
  }

  /** Returns the amount that errors in an objective of this size are a share of. */
  double reference(double objective) {
    return Math.max(Math.abs(objective), Math.min(1, scaling.money()));
  }

  LinearProgram program() {
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < size(); j++) {
      columns.add(new Column(lower[j], upper[j], costs[j], integer[j]));
    }
    return new LinearProgram(
        columns,
        rows.stream()
            .map(row -> row.entries(row.coefficients).between(row.lower, row.upper))
            .toList());
  }

  /** Returns the program as a solver gets it, with the costs in some unit of money. */
  LinearProgram scaled(double money) {
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < size(); j++) {
      double unit = scaling.units()[j];
      columns.add(
          new Column(lower[j] / unit, upper[j] / unit, costs[j] * unit / money, integer[j]));
    }
    return new LinearProgram(columns, rows.stream().map(this::scaled).toList());
  }

  Row scaled(LpRow row) {
    return row.entries(row.scaled).between(row.factor * row.lower, row.factor * row.upper);
  }

  /** Returns a solver's values in the model's units. */
  double[] values(double[] scaled) {
    double[] units = scaling.units();
    double[] values = new double[units.length];
    for (int j = 0; j < values.length; j++) {
      values[j] = scaled[j] * units[j];
    }
    return values;
  }

  /** Returns a solver's row duals in the model's units. */
  double[] duals(double[] scaled) {
    double[] duals = new double[rows.size()];
    for (int i = 0; i < duals.length; i++) {
      duals[i] = scaled[i] * rows.get(i).factor * scaling.money();
    }
    return duals;
  }
}
