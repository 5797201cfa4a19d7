package io.dasddp.core.internal.problem;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.MilpModel;
import io.dasddp.api.milp.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Small operations on linear programs and the solver models that hold them. */
public final class Programs {
  private Programs() {}

  /** Returns the same feasible set with every cost zero. */
  public static LinearProgram withoutCosts(LinearProgram program) {
    return new LinearProgram(
        program.columns().stream()
            .map(c -> new Column(c.lower(), c.upper(), 0, c.integer()))
            .toList(),
        program.rows());
  }

  /** Returns the program with its first columns fixed at a state. */
  public static LinearProgram fixed(LinearProgram program, double[] state) {
    List<Column> columns = new ArrayList<>(program.columns());
    for (int j = 0; j < state.length; j++) {
      columns.set(j, Column.continuous(state[j], state[j], columns.get(j).cost()));
    }
    return new LinearProgram(columns, program.rows());
  }

  /** Returns a row with each column j replaced by {@code position[j]}. */
  public static Row moved(Row row, int[] position) {
    Row.Builder moved = Row.builder();
    for (int k = 0; k < row.size(); k++) {
      moved.add(position[row.column(k)], row.coefficient(k));
    }
    return moved.between(row.lower(), row.upper());
  }

  /**
   * Changes a model whose first columns and rows hold one realisation of a stage to hold another.
   */
  public static void change(MilpModel model, LinearProgram from, LinearProgram to) {
    int[] columns =
        IntStream.range(0, to.columns().size())
            .filter(j -> from.columns().get(j).cost() != to.columns().get(j).cost())
            .toArray();
    model.setCosts(
        columns, Arrays.stream(columns).mapToDouble(j -> to.columns().get(j).cost()).toArray());
    int[] rows =
        IntStream.range(0, to.rows().size())
            .filter(r -> !from.rows().get(r).equals(to.rows().get(r)))
            .toArray();
    model.setRowBounds(
        rows,
        Arrays.stream(rows).mapToDouble(r -> to.rows().get(r).lower()).toArray(),
        Arrays.stream(rows).mapToDouble(r -> to.rows().get(r).upper()).toArray());
    for (int r : rows) {
      changeEntries(model, r, from.rows().get(r), to.rows().get(r));
    }
  }

  private static void changeEntries(MilpModel model, int row, Row from, Row to) {
    int old = 0;
    for (int k = 0; k <= to.size(); k++) {
      int column = k < to.size() ? to.column(k) : Integer.MAX_VALUE;
      for (; old < from.size() && from.column(old) < column; old++) {
        model.setCoefficient(row, from.column(old), 0);
      }
      double before = old < from.size() && from.column(old) == column ? from.coefficient(old++) : 0;
      if (k < to.size() && before != to.coefficient(k)) {
        model.setCoefficient(row, column, to.coefficient(k));
      }
    }
  }
}
