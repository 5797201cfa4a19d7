package io.dasddp.api.milp;

import java.io.Serializable;
import java.util.List;

/**
 * An immutable mixed-integer linear program that minimises the columns' costs.
 *
 * @param columns the variables
 * @param rows the constraints, which refer to columns by position
 */
public record LinearProgram(List<Column> columns, List<Row> rows) implements Serializable {
  /**
   * Copies the lists, and refuses a row that uses a missing column with {@link
   * IllegalArgumentException}.
   */
  public LinearProgram {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    for (Row row : rows) {
      if (row.size() > 0 && row.column(row.size() - 1) >= columns.size()) {
        throw new IllegalArgumentException(
            "there are " + columns.size() + " columns, too few for the row " + row);
      }
    }
  }
}
