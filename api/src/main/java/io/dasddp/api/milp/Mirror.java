package io.dasddp.api.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A model's own copy of its program. A change is checked in full before any of it is made. */
final class Mirror {
  private static final double HUGE = 1e20;

  final List<Column> columns = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();

  Mirror(LinearProgram program) {
    addColumns(program.columns());
    addRows(program.rows());
  }

  void addColumns(List<Column> added) {
    for (Column column : added) {
      checkSize(column.lower(), column.upper());
      checkCost(column.cost());
    }
    columns.addAll(added);
  }

  void addRows(List<Row> added) {
    for (Row row : added) {
      if (row.size() > 0) {
        Objects.checkIndex(row.column(row.size() - 1), columns.size());
      }
      checkSize(row.lower(), row.upper());
    }
    rows.addAll(added);
  }

  void removeRows(int[] removed) {
    checkPositions(removed, rows.size());
    int kept = 0;
    for (int i = 0, next = 0; i < rows.size(); i++) {
      if (next < removed.length && removed[next] == i) {
        next++;
      } else {
        rows.set(kept++, rows.get(i));
      }
    }
    rows.subList(kept, rows.size()).clear();
  }

  /** Returns how many columns had other bounds. */
  int setBounds(int[] changed, double[] lower, double[] upper) {
    checkPositions(changed, columns.size());
    checkRanges(changed, lower, upper);
    int differing = 0;
    for (int k = 0; k < changed.length; k++) {
      Column old = columns.get(changed[k]);
      if (old.lower() != lower[k] || old.upper() != upper[k]) {
        columns.set(changed[k], new Column(lower[k], upper[k], old.cost(), old.integer()));
        differing++;
      }
    }
    return differing;
  }

  void setCosts(int[] changed, double[] costs) {
    checkPositions(changed, columns.size());
    checkLength(changed, costs);
    for (double cost : costs) {
      checkCost(cost);
    }
    for (int k = 0; k < changed.length; k++) {
      Column old = columns.get(changed[k]);
      columns.set(changed[k], new Column(old.lower(), old.upper(), costs[k], old.integer()));
    }
  }

  void setRowBounds(int[] changed, double[] lower, double[] upper) {
    checkPositions(changed, rows.size());
    checkRanges(changed, lower, upper);
    for (int k = 0; k < changed.length; k++) {
      rows.set(changed[k], entriesExcept(rows.get(changed[k]), -1).between(lower[k], upper[k]));
    }
  }

  void setCoefficient(int row, int column, double value) {
    Objects.checkIndex(column, columns.size());
    Row old = rows.get(row);
    rows.set(row, entriesExcept(old, column).add(column, value).between(old.lower(), old.upper()));
  }

  void setInteger(int column, boolean integer) {
    Column old = columns.get(column);
    columns.set(column, new Column(old.lower(), old.upper(), old.cost(), integer));
  }

  /** Returns the program with integer columns' bounds rounded inward, unless two then cross. */
  Optional<LinearProgram> rounded() {
    List<Column> rounded = new ArrayList<>(columns.size());
    for (Column column : columns) {
      double lower = column.integer() ? Math.ceil(column.lower() - 1e-7) : column.lower();
      double upper = column.integer() ? Math.floor(column.upper() + 1e-7) : column.upper();
      if (lower > upper) {
        return Optional.empty();
      }
      rounded.add(new Column(lower + 0.0, upper, column.cost(), column.integer()));
    }
    return Optional.of(new LinearProgram(rounded, rows));
  }

  private static Row.Builder entriesExcept(Row row, int column) {
    Row.Builder entries = Row.builder();
    for (int k = 0; k < row.size(); k++) {
      if (row.column(k) != column) {
        entries.add(row.column(k), row.coefficient(k));
      }
    }
    return entries;
  }

  private static void checkPositions(int[] positions, int size) {
    for (int k = 0; k < positions.length; k++) {
      Objects.checkIndex(positions[k], size);
      if (k > 0 && positions[k] <= positions[k - 1]) {
        throw new IllegalArgumentException(
            "positions must increase, but " + positions[k] + " follows " + positions[k - 1]);
      }
    }
  }

  private static void checkLength(int[] positions, double[] values) {
    if (positions.length != values.length) {
      throw new IllegalArgumentException(
          "there are " + positions.length + " positions and " + values.length + " values");
    }
  }

  private static void checkRanges(int[] positions, double[] lower, double[] upper) {
    checkLength(positions, lower);
    checkLength(positions, upper);
    for (int k = 0; k < positions.length; k++) {
      Row.checkRange(lower[k], upper[k]);
      checkSize(lower[k], upper[k]);
    }
  }

  private static void checkSize(double lower, double upper) {
    if (lower >= HUGE || upper <= -HUGE) {
      throw new IllegalArgumentException(
          "the bounds " + lower + " and " + upper + " demand a size of 1e20 or more");
    }
  }

  private static void checkCost(double cost) {
    if (!(Math.abs(cost) < HUGE)) {
      throw new IllegalArgumentException("a cost is " + cost + "; its size must be below 1e20");
    }
  }
}
