package io.dasddp.tck.internal.backend;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.tck.internal.reference.BruteForce;
import io.dasddp.tck.internal.rule.Trial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws tiny programs with every kind of bound and row, and builds one that no solver finishes. */
final class RandomPrograms {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The optimum of {@link #hard}. It is large, so that a loose gap accepts a poor incumbent. */
  static final double HARD_OPTIMUM = 100_000;

  private static final int HARD_ROWS = 6;
  private static final int HARD_BINARIES = 50;

  private RandomPrograms() {}

  /** Draws a program that may be infeasible or unbounded. */
  static LinearProgram any(Trial trial) {
    List<Column> columns = Stream.generate(() -> column(trial)).limit(trial.size(1, 5)).toList();
    return trial.note(
        "program",
        new LinearProgram(
            columns, Stream.generate(() -> row(trial, columns)).limit(trial.size(0, 5)).toList()));
  }

  /** Draws a program that has an optimum, as does its relaxation. */
  static LinearProgram solvable(Trial trial) {
    return Stream.generate(() -> any(trial))
        .filter(program -> Double.isFinite(BruteForce.minimum(program)))
        .findFirst()
        .orElseThrow();
  }

  static Column column(Trial trial) {
    return column(trial, trial.between(-9, 9), trial.oneIn(2));
  }

  static Column column(Trial trial, double cost, boolean integer) {
    int lower = trial.between(-2, 1);
    int upper = lower + trial.between(0, 3);
    return new Column(
        !integer && trial.oneIn(4) ? -INFINITY : lower,
        !integer && trial.oneIn(4) ? INFINITY : upper,
        cost,
        integer);
  }

  /** Draws a row whose bounds lie near its activity at some point within the columns' bounds. */
  static Row row(Trial trial, List<Column> columns) {
    Row.Builder row = Row.builder();
    double activity = 0;
    for (int j = 0; j < columns.size(); j++) {
      double value = trial.oneIn(4) ? 0 : trial.between(-5, 5);
      row.add(j, value);
      activity +=
          value
              * Math.max(
                  columns.get(j).lower(),
                  Math.min(columns.get(j).upper(), trial.between(-2, 4) / 2.0));
    }
    return switch (trial.between(0, 7)) {
      case 0 -> row.equalTo(activity);
      case 1, 2 -> row.between(activity - trial.between(0, 3), activity + trial.between(1, 3));
      case 3, 4 -> row.atLeast(activity + trial.between(-2, 1));
      default -> row.atMost(activity + trial.between(-1, 2));
    };
  }

  /**
   * Builds a market split problem (Cornuéjols and Dawande) around a hidden exact split. Incumbents
   * are easy to find, but the split is not, so a solve runs until something stops it.
   */
  static LinearProgram hard(Trial trial) {
    trial.note(
        "program",
        "a market split problem with "
            + HARD_ROWS
            + " rows, "
            + HARD_BINARIES
            + " binary columns and the optimum "
            + HARD_OPTIMUM);
    double[] split = trial.numbers(HARD_BINARIES, 0, 1);
    List<Column> columns =
        new ArrayList<>(Collections.nCopies(HARD_BINARIES, new Column(0, 1, 0, true)));
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < HARD_ROWS; i++) {
      Row.Builder row = Row.builder();
      IntStream.range(0, HARD_BINARIES).forEach(j -> row.add(j, trial.between(0, 99)));
      double share = row.atLeast(0).activity(split);
      rows.add(row.add(columns.size(), 1).add(columns.size() + 1, -1).equalTo(share));
      columns.addAll(Collections.nCopies(2, Column.continuous(0, INFINITY, 1)));
    }
    columns.add(Column.continuous(1, 1, HARD_OPTIMUM));
    return new LinearProgram(columns, rows);
  }
}
