package io.dasddp.core.internal.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Limits;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.api.plugin.Settings;
import io.dasddp.core.internal.simplex.Simplex.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;

/** A solver beside a plain copy of its program, against which its answers are proved. */
final class CheckedProgram {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  private static final MilpBackend HIGHS =
      ServiceLoader.load(MilpBackend.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(backend -> backend.id().equals("highs"))
          .findFirst()
          .orElseThrow();

  final Simplex simplex;
  final List<Column> columns;
  final List<Row> rows = new ArrayList<>();

  private final int mostDense;

  /** The solver holds its tableau in full up to {@code mostDense} rows or columns. */
  CheckedProgram(List<Column> columns, int mostDense) {
    this.mostDense = mostDense;
    this.columns = new ArrayList<>(columns);
    simplex =
        new Simplex(
            columns.stream().mapToDouble(Column::lower).toArray(),
            columns.stream().mapToDouble(Column::upper).toArray(),
            columns.stream().mapToDouble(Column::cost).toArray(),
            mostDense);
  }

  /** Returns the same program in a new solver. */
  CheckedProgram copy() {
    CheckedProgram copy = new CheckedProgram(columns, mostDense);
    rows.forEach(copy::add);
    return copy;
  }

  void add(Row row) {
    rows.add(row);
    simplex.addRow(indices(row), coefficients(row), row.lower(), row.upper());
  }

  void remove(int... removed) {
    for (int k = removed.length - 1; k >= 0; k--) {
      rows.remove(removed[k]);
    }
    simplex.removeRows(removed);
  }

  void replace(int i, Row entries) {
    rows.set(i, between(entries, rows.get(i).lower(), rows.get(i).upper()));
    simplex.replaceRow(i, indices(entries), coefficients(entries));
  }

  void setRowBounds(int i, double lower, double upper) {
    rows.set(i, between(rows.get(i), lower, upper));
    simplex.setRowBounds(i, lower, upper);
  }

  void setBounds(int j, double lower, double upper) {
    columns.set(j, Column.continuous(lower, upper, columns.get(j).cost()));
    simplex.setBounds(j, lower, upper);
  }

  void setCost(int j, double cost) {
    columns.set(j, Column.continuous(columns.get(j).lower(), columns.get(j).upper(), cost));
    simplex.setCost(j, cost);
  }

  /** Solves, and proves the answer: by duality, by a ray, or by HiGHS finding it unbounded. */
  Outcome solve() {
    Outcome outcome = simplex.solve(INFINITY, Long.MAX_VALUE);
    switch (outcome) {
      case OPTIMAL -> proveOptimal();
      case INFEASIBLE -> assertThat(dualBound(0)).isGreaterThan(1e-10);
      default -> assertThat(byHighs().status()).isEqualTo(Solution.Status.UNBOUNDED);
    }
    return outcome;
  }

  void proveOptimal() {
    double[] x = simplex.values();
    double worst = 0;
    for (int j = 0; j < columns.size(); j++) {
      Column column = columns.get(j);
      worst = Math.max(worst, Math.max(column.lower() - x[j], x[j] - column.upper()));
    }
    for (Row row : rows) {
      double size = 1;
      for (int k = 0; k < row.size(); k++) {
        size += Math.abs(row.coefficient(k) * x[row.column(k)]);
      }
      worst = Math.max(worst, row.violation(x) / size);
    }
    assertThat(worst).isLessThan(1e-11);
    assertThat(dualBound(1)).isCloseTo(objective(), within(1e-9 * (1 + Math.abs(objective()))));
  }

  double objective() {
    double[] x = simplex.values();
    return IntStream.range(0, columns.size()).mapToDouble(j -> columns.get(j).cost() * x[j]).sum();
  }

  /** Returns the bound that the duals prove for a multiple of the costs. */
  double dualBound(double multiple) {
    double[] duals = simplex.duals();
    double[] reduced = columns.stream().mapToDouble(column -> multiple * column.cost()).toArray();
    double bound = 0;
    double largest = 1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (duals[i] != 0) {
        bound += duals[i] * (duals[i] > 0 ? row.lower() : row.upper());
        largest = Math.max(largest, Math.abs(duals[i]));
        for (int k = 0; k < row.size(); k++) {
          reduced[row.column(k)] -= duals[i] * row.coefficient(k);
        }
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      double end = reduced[j] > 0 ? columns.get(j).lower() : columns.get(j).upper();
      if (Double.isFinite(end) || Math.abs(reduced[j]) > 2e-12 * largest) {
        bound += reduced[j] * end;
      }
    }
    return bound;
  }

  Solution byHighs() {
    try (MilpModel model = HIGHS.load(new LinearProgram(columns, rows), Settings.defaults(HIGHS))) {
      return model.relax(Limits.NONE);
    }
  }

  private static Row between(Row row, double lower, double upper) {
    Row.Builder builder = Row.builder();
    IntStream.range(0, row.size()).forEach(k -> builder.add(row.column(k), row.coefficient(k)));
    return builder.between(lower, upper);
  }

  private static int[] indices(Row row) {
    return IntStream.range(0, row.size()).map(row::column).toArray();
  }

  private static double[] coefficients(Row row) {
    return IntStream.range(0, row.size()).mapToDouble(row::coefficient).toArray();
  }
}
