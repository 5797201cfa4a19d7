package io.dasddp.api.ambiguity;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A set of distributions described by linear constraints. Columns {@code 0} to {@code outcomes - 1}
 * are the probabilities, and the auxiliary columns follow. Every column is non-negative and the
 * probabilities sum to 1, whether or not the rows say so.
 *
 * @param outcomes the number of probabilities
 * @param auxiliaries the number of further columns
 * @param rows the constraints
 */
public record Polyhedron(int outcomes, int auxiliaries, List<Row> rows) {
  /** Copies the rows. */
  public Polyhedron {
    rows = List.copyOf(rows);
  }

  /** Returns the set as a program without costs, with the implied constraints written out. */
  public LinearProgram primal() {
    Row.Builder total = Row.builder();
    for (int i = 0; i < outcomes; i++) {
      total.add(i, 1);
    }
    List<Row> all = new ArrayList<>(rows);
    all.add(total.equalTo(1));
    return new LinearProgram(
        Collections.nCopies(
            outcomes + auxiliaries, Column.continuous(0, Double.POSITIVE_INFINITY, 0)),
        all);
  }

  /**
   * Returns the LP dual of maximising an expectation over the set. Its first {@code outcomes}
   * columns are free and have no cost. With them fixed at some values, its minimum is the largest
   * expectation of those values.
   */
  public LinearProgram dual() {
    double infinity = Double.POSITIVE_INFINITY;
    List<Column> columns =
        new ArrayList<>(Collections.nCopies(outcomes, Column.continuous(-infinity, infinity, 0)));
    List<Row.Builder> transposed = new ArrayList<>();
    for (int j = 0; j < outcomes + auxiliaries; j++) {
      transposed.add(j < outcomes ? Row.builder().add(j, -1) : Row.builder());
    }
    for (Row row : primal().rows()) {
      List<Column> multipliers = new ArrayList<>();
      if (row.lower() == row.upper()) {
        multipliers.add(Column.continuous(-infinity, infinity, row.upper()));
      } else {
        if (row.upper() < infinity) {
          multipliers.add(Column.continuous(0, infinity, row.upper()));
        }
        if (row.lower() > -infinity) {
          multipliers.add(Column.continuous(-infinity, 0, row.lower()));
        }
      }
      for (Column multiplier : multipliers) {
        for (int k = 0; k < row.size(); k++) {
          transposed.get(row.column(k)).add(columns.size(), row.coefficient(k));
        }
        columns.add(multiplier);
      }
    }
    return new LinearProgram(columns, transposed.stream().map(row -> row.atLeast(0)).toList());
  }
}
