package io.dasddp.tck.internal.backend;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import io.dasddp.tck.internal.rule.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes random changes to a backend's model, and the same changes to a plain copy of its program.
 */
final class ModelEditor {
  private static final int MOST_COLUMNS = 6;

  private final Trial trial;
  private final MilpModel model;
  private final List<Column> columns;
  private final List<Row> rows;
  private final List<String> history = new ArrayList<>();

  ModelEditor(Trial trial, MilpModel model, LinearProgram loaded) {
    this.trial = trial;
    this.model = model;
    columns = new ArrayList<>(loaded.columns());
    rows = new ArrayList<>(loaded.rows());
    trial.note("calls since it was loaded", history);
  }

  /** Makes a change or two, then relaxes or solves, and checks the answer. */
  Solution step() {
    for (int left = trial.between(1, 2); left > 0; left--) {
      history.add(rows.isEmpty() || trial.oneIn(2) ? changeColumnsOrAddRows() : changeRows());
    }
    LinearProgram program = trial.note("program now", new LinearProgram(columns, rows));
    if (trial.oneIn(3)) {
      history.add("solve");
      return SolutionChecks.requireSolved(model, program);
    }
    history.add("relax");
    Solution solution = SolutionChecks.requireRelaxed(model, program);
    if (solution.status() == Solution.Status.OPTIMAL) {
      SolutionChecks.requireDuals(solution, program);
    }
    return solution;
  }

  private String changeColumnsOrAddRows() {
    int[] some = some(columns.size());
    switch (trial.between(columns.size() < MOST_COLUMNS ? 0 : 1, 4)) {
      case 0 -> {
        List<Column> added = List.of(RandomPrograms.column(trial));
        columns.addAll(added);
        model.addColumns(added);
        return "addColumns";
      }
      case 1 -> {
        List<Row> added =
            Stream.generate(() -> RandomPrograms.row(trial, columns))
                .limit(trial.between(1, 2))
                .toList();
        rows.addAll(added);
        model.addRows(added);
        return "addRows";
      }
      case 2 -> {
        for (int j : some) {
          columns.set(
              j, RandomPrograms.column(trial, columns.get(j).cost(), columns.get(j).integer()));
        }
        model.setBounds(
            some, pick(columns, some, Column::lower), pick(columns, some, Column::upper));
        return "setBounds " + Arrays.toString(some);
      }
      case 3 -> {
        for (int j : some) {
          Column old = columns.get(j);
          columns.set(j, new Column(old.lower(), old.upper(), trial.between(-9, 9), old.integer()));
        }
        model.setCosts(some, pick(columns, some, Column::cost));
        return "setCosts " + Arrays.toString(some);
      }
      default -> {
        int j = trial.between(0, columns.size() - 1);
        Column old = columns.get(j);
        boolean integer = !old.integer() && Double.isFinite(old.upper() - old.lower());
        columns.set(j, new Column(old.lower(), old.upper(), old.cost(), integer));
        model.setInteger(j, integer);
        return "setInteger " + j;
      }
    }
  }

  private String changeRows() {
    int[] some = some(rows.size());
    switch (trial.between(0, 2)) {
      case 0 -> {
        for (int k = some.length - 1; k >= 0; k--) {
          rows.remove(some[k]);
        }
        model.removeRows(some);
        return "removeRows " + Arrays.toString(some);
      }
      case 1 -> {
        for (int i : some) {
          rows.set(
              i,
              entriesExcept(rows.get(i), -1)
                  .between(
                      trial.oneOf(-RandomPrograms.INFINITY, -9, -2.5, 0),
                      trial.oneOf(0, 1.5, 8, RandomPrograms.INFINITY)));
        }
        model.setRowBounds(some, pick(rows, some, Row::lower), pick(rows, some, Row::upper));
        return "setRowBounds " + Arrays.toString(some);
      }
      default -> {
        int i = trial.between(0, rows.size() - 1);
        int j = trial.between(0, columns.size() - 1);
        double value = trial.oneOf(0, 0, -3, -1, 2, 4);
        Row old = rows.get(i);
        rows.set(i, entriesExcept(old, j).add(j, value).between(old.lower(), old.upper()));
        model.setCoefficient(i, j, value);
        return "setCoefficient " + List.of(i, j);
      }
    }
  }

  private int[] some(int count) {
    return IntStream.range(0, count).filter(k -> trial.oneIn(2)).toArray();
  }

  private static <T> double[] pick(List<T> items, int[] positions, ToDoubleFunction<T> part) {
    return Arrays.stream(positions).mapToObj(items::get).mapToDouble(part).toArray();
  }

  private static Row.Builder entriesExcept(Row row, int column) {
    Row.Builder copy = Row.builder();
    IntStream.range(0, row.size())
        .filter(k -> row.column(k) != column)
        .forEach(k -> copy.add(row.column(k), row.coefficient(k)));
    return copy;
  }
}
