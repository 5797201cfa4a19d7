package io.dasddp.tck.internal.reference;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Solves a tiny MILP by trying every value of its integer columns, which must be bounded. */
public final class BruteForce {
  private BruteForce() {}

  /** Returns the optimum: positive infinity if infeasible, and negative infinity if unbounded. */
  public static double minimum(LinearProgram program) {
    double relaxed = ReferenceSimplex.minimize(program).bound();
    List<Column> columns = new ArrayList<>(program.columns());
    OptionalInt first =
        IntStream.range(0, columns.size()).filter(j -> columns.get(j).integer()).findFirst();
    if (first.isEmpty() || relaxed == Double.POSITIVE_INFINITY) {
      return relaxed;
    }
    Column column = columns.get(first.getAsInt());
    double best = Double.POSITIVE_INFINITY;
    for (double value = Math.ceil(column.lower()); value <= column.upper(); value++) {
      columns.set(first.getAsInt(), Column.continuous(value, value, column.cost()));
      best = Math.min(best, minimum(new LinearProgram(columns, program.rows())));
    }
    return best;
  }
}
