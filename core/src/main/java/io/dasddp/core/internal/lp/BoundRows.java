package io.dasddp.core.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows that are mere bounds once the incoming state is known, such as "an attack lasts". They
 * narrow their column in place of being rows, and get their duals back from its reduced cost.
 */
final class BoundRows {
  private static final int[] NONE = {};

  private final LpData lp;

  /** For each column, its bound rows. */
  private final int[][] rows;

  private final int[] columns;
  private final BitSet members = new BitSet();

  /** Each column's narrowed bounds, and the row that each comes from, or -1 for its own. */
  final double[] lower;

  final double[] upper;
  private final int[] lowerRow;
  private final int[] upperRow;
  private final BitSet crossed = new BitSet();

  BoundRows(LpData lp) {
    this.lp = lp;
    rows = new int[lp.size()][];
    Arrays.fill(rows, NONE);
    for (int i = 0; i < lp.rows.size() && lp.parameters > 0; i++) {
      LpRow row = lp.rows.get(i);
      if (row.kind == LpRow.Kind.OWN
          && !lp.changing.get(i)
          && row.firstFrom(lp.parameters) == row.columns.length - 1) {
        int column = row.columns[row.columns.length - 1];
        rows[column] = Arrays.copyOf(rows[column], rows[column].length + 1);
        rows[column][rows[column].length - 1] = i;
        members.set(i);
      }
    }
    columns = IntStream.range(0, rows.length).filter(j -> rows[j].length > 0).toArray();
    lower = new double[lp.size()];
    upper = new double[lp.size()];
    lowerRow = new int[lp.size()];
    upperRow = new int[lp.size()];
  }

  boolean contains(int row) {
    return members.get(row);
  }

  /** Returns the columns that have bound rows. */
  int[] columns() {
    return columns;
  }

  /** Works out a column's bounds afresh. */
  void narrow(int column) {
    double least = lp.lower[column];
    double most = lp.upper[column];
    lowerRow[column] = -1;
    upperRow[column] = -1;
    for (int i : rows[column]) {
      LpRow row = lp.rows.get(i);
      double coefficient = row.coefficients[row.columns.length - 1];
      double known = row.activity(lp.lower, row.columns.length - 1);
      double from = ((coefficient > 0 ? row.lower : row.upper) - known) / coefficient;
      double to = ((coefficient > 0 ? row.upper : row.lower) - known) / coefficient;
      // On a tie the row gets the dual, which tells a cut what another state would cost.
      if (from >= least && from > Double.NEGATIVE_INFINITY) {
        least = from;
        lowerRow[column] = i;
      }
      if (to <= most && to < Double.POSITIVE_INFINITY) {
        most = to;
        upperRow[column] = i;
      }
    }
    if (rows[column].length > 0) {
      crossed.set(
          column,
          least - most > Tolerances.NEAR_MISS * (Math.abs(least) + lp.scaling.units()[column]));
    }
    lower[column] = least > most ? Math.max(most, lp.lower[column]) : least;
    upper[column] = least > most ? lower[column] : most;
  }

  /** Returns a Farkas ray if some column's bounds cross. */
  double @Nullable [] conflict() {
    int column = crossed.nextSetBit(0);
    if (column < 0) {
      return null;
    }
    double[] ray = new double[lp.rows.size()];
    credit(ray, lowerRow[column], 1);
    credit(ray, upperRow[column], -1);
    return ray;
  }

  /** Fills in these rows' multipliers, given those of the others and the costs or none. */
  void recover(double[] duals, boolean withCosts) {
    if (columns.length == 0) {
      return;
    }
    double[] reduced = withCosts ? lp.costs.clone() : new double[lp.size()];
    for (int i = 0; i < duals.length; i++) {
      if (duals[i] != 0) {
        lp.rows.get(i).subtract(duals[i], reduced);
      }
    }
    for (int column : columns) {
      credit(duals, reduced[column] > 0 ? lowerRow[column] : upperRow[column], reduced[column]);
    }
  }

  private void credit(double[] duals, int position, double amount) {
    if (position >= 0) {
      LpRow row = lp.rows.get(position);
      duals[position] += amount / row.coefficients[row.columns.length - 1];
    }
  }
}
