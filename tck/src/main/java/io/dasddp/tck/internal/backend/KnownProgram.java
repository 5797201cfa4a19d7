package io.dasddp.tck.internal.backend;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import io.dasddp.tck.internal.reference.ReferenceSimplex;
import io.dasddp.tck.internal.rule.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A program that is too large for the kit's own solver, but whose optimum is known. */
record KnownProgram(LinearProgram program, double optimum) {
  private static final int ITEMS = 14;
  private static final double CONSTANT = 1e5;

  /**
   * Builds a program around a point and duals that prove it optimal. The optimum is negative.
   *
   * @param integers how many columns are integer; the point is whole in those
   */
  static KnownProgram planted(Trial trial, int width, int height, int entries, int integers) {
    double[] point = trial.reals(width, -5, 5);
    Arrays.setAll(point, j -> j < integers ? Math.rint(point[j]) : point[j]);
    double[] costs = new double[width];
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      Row.Builder builder = Row.builder();
      IntStream.range(0, entries)
          .forEach(
              k ->
                  builder.add(
                      trial.between(0, width - 1), trial.real(0.2, 3) * trial.oneOf(-1, 1)));
      Row row = builder.atLeast(0);
      double activity = row.activity(point);
      double dual = trial.real(0.5, 2) * trial.oneOf(-1, 0, 1);
      IntStream.range(0, row.size())
          .forEach(k -> costs[row.column(k)] += dual * row.coefficient(k));
      rows.add(
          dual > 0
              ? builder.atLeast(activity)
              : dual < 0 ? builder.atMost(activity) : builder.between(activity - 1, activity + 2));
    }
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < width; j++) {
      double reduced = trial.real(0.5, 2) * trial.oneOf(-1, 0, 0, 0, 0, 1);
      columns.add(
          new Column(
              point[j] - (reduced > 0 ? 0 : 4),
              point[j] + (reduced < 0 ? 0 : 3),
              costs[j] + reduced,
              j < integers));
    }
    double optimum = ReferenceSimplex.cost(new LinearProgram(columns, rows), point);
    columns.add(Column.continuous(1, 1, -2 * Math.abs(optimum) - 1));
    return new KnownProgram(new LinearProgram(columns, rows), optimum - 2 * Math.abs(optimum) - 1);
  }

  /** Draws a knapsack problem with a large constant, and solves it by dynamic programming. */
  static KnownProgram knapsack(Trial trial) {
    double[] weights = trial.numbers(ITEMS, 20, 60);
    double[] best = new double[(int) Arrays.stream(weights).sum() / 2 + 1];
    List<Column> columns = new ArrayList<>();
    Row.Builder load = Row.builder();
    for (double weight : weights) {
      double cost = -weight - trial.real(5, 10);
      load.add(columns.size(), weight);
      columns.add(new Column(0, 1, cost, true));
      for (int room = best.length - 1; room >= weight; room--) {
        best[room] = Math.min(best[room], best[room - (int) weight] + cost);
      }
    }
    columns.add(Column.continuous(1, 1, CONSTANT));
    return new KnownProgram(
        new LinearProgram(columns, List.of(load.atMost(best.length - 1))),
        CONSTANT + best[best.length - 1]);
  }

  /**
   * Returns the program with its rows and columns reordered, its rows and costs rescaled, and its
   * columns shifted.
   */
  KnownProgram disguised(Trial trial) {
    int width = program.columns().size();
    int[] place = trial.permutation(width);
    double[] shift = trial.numbers(width, -100, 100);
    double money = trial.oneOf(1e-2, 1e2, 1e4);
    List<Column> columns = new ArrayList<>(program.columns());
    for (int j = 0; j < width; j++) {
      Column old = program.columns().get(j);
      columns.set(
          place[j],
          new Column(
              old.lower() + shift[j], old.upper() + shift[j], money * old.cost(), old.integer()));
    }
    List<Row> rows = new ArrayList<>();
    for (int i : trial.permutation(program.rows().size())) {
      Row old = program.rows().get(i);
      double factor = trial.oneOf(0.1, 1, 10);
      Row.Builder row = Row.builder();
      IntStream.range(0, old.size())
          .forEach(k -> row.add(place[old.column(k)], factor * old.coefficient(k)));
      double moved = old.activity(shift);
      rows.add(row.between(factor * (old.lower() + moved), factor * (old.upper() + moved)));
    }
    return new KnownProgram(
        new LinearProgram(columns, rows),
        money * (optimum + ReferenceSimplex.cost(program, shift)));
  }
}
