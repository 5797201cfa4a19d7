package io.dasddp.solver.highs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.Row;
import io.dasddp.api.milp.Solution;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The one owner of a native HiGHS instance. */
final class HighsInstance implements AutoCloseable {
  private long handle;
  private int columnCount;
  private int rowCount;

  HighsInstance(long library, ByteBuffer stopFlag, Map<String, String> options) {
    handle = Shim.create(library, stopFlag);
    try {
      options.forEach(this::setOption);
    } catch (InvalidInputException e) {
      close();
      throw e;
    }
  }

  void setOption(String name, String value) {
    if (!Shim.setOption(handle(), name.getBytes(UTF_8), value.getBytes(UTF_8))) {
      throw new InvalidInputException(
          "HiGHS does not take the option "
              + name
              + "="
              + value
              + "; check highs.options against the HiGHS manual, and that highs.library is version 1.12 or later");
    }
  }

  void addColumns(List<Column> columns) {
    double[] costs = new double[columns.size()];
    double[] lower = new double[costs.length];
    double[] upper = new double[costs.length];
    int j = 0;
    for (Column column : columns) {
      costs[j] = column.cost();
      lower[j] = column.lower();
      upper[j++] = column.upper();
    }
    Shim.addColumns(handle(), costs, lower, upper);
    columnCount += costs.length;
  }

  void addRows(List<Row> rows) {
    int entries = 0;
    for (Row row : rows) {
      entries += row.size();
    }
    double[] lower = new double[rows.size()];
    double[] upper = new double[lower.length];
    int[] starts = new int[lower.length];
    int[] columns = new int[entries];
    double[] values = new double[entries];
    int i = 0;
    int at = 0;
    for (Row row : rows) {
      lower[i] = row.lower();
      upper[i] = row.upper();
      starts[i++] = at;
      for (int k = 0; k < row.size(); k++) {
        columns[at] = row.column(k);
        values[at++] = row.coefficient(k);
      }
    }
    Shim.addRows(handle(), lower, upper, starts, columns, values);
    rowCount += lower.length;
  }

  void removeRows(int[] rows) {
    Shim.removeRows(handle(), rows);
    rowCount -= rows.length;
  }

  Ending run(double seconds) {
    Lifetimes.enterSolve();
    try {
      return Ending.of(Shim.run(handle(), seconds));
    } finally {
      Lifetimes.leaveSolve();
    }
  }

  /** Returns the last run's LP optimum, if both its point and its duals are feasible. */
  Optional<Solution> lpOptimum() {
    double[] values = new double[columnCount];
    double[] reducedCosts = new double[columnCount];
    double[] rowDuals = new double[rowCount];
    double objective = Shim.solution(handle(), values, reducedCosts, rowDuals);
    return Double.isFinite(objective)
        ? Optional.of(Solution.ofLp(objective, values, rowDuals, reducedCosts))
        : Optional.empty();
  }

  /** Returns the last MILP run's bound, with its incumbent if it has one. */
  Solution milpResult(Solution.Status status) {
    double[] values = new double[columnCount];
    double objective = Shim.solution(handle(), values, null, null);
    double bound = Shim.dualBound(handle());
    if (!Double.isFinite(bound)) {
      bound = Double.NEGATIVE_INFINITY;
    }
    return Double.isFinite(objective)
        ? Solution.ofIncumbent(status, objective, Math.min(bound, objective), values)
        : Solution.stopped(status, bound);
  }

  /** Returns row multipliers that should prove the LP infeasible. HiGHS may solve to find them. */
  Optional<double[]> dualRay() {
    double[] ray = new double[rowCount];
    Lifetimes.enterSolve();
    try {
      return Shim.dualRay(handle(), ray) ? Optional.of(ray) : Optional.empty();
    } finally {
      Lifetimes.leaveSolve();
    }
  }

  long handle() {
    if (handle == 0) {
      throw new IllegalStateException("the HiGHS instance is closed");
    }
    return handle;
  }

  @Override
  public void close() {
    long retired = handle;
    handle = 0;
    if (retired != 0) {
      Lifetimes.retire(retired);
    }
  }
}
