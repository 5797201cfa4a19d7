package io.dasddp.core.internal.lp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The columns that a search branches on, and the box that they are now confined to. */
final class IntegerColumns {
  private final CheckedLp lp;
  private final int[] columns;
  private final boolean[] preferred;
  private final double[] least;
  private final double[] most;
  private final double[] lower;
  private final double[] upper;

  /** Takes some of the integer columns, with their present bounds. */
  IntegerColumns(CheckedLp lp, IntPredicate among, IntPredicate prefer) {
    LpData data = lp.data();
    this.lp = lp;
    columns =
        IntStream.range(0, data.size()).filter(j -> data.integer[j] && among.test(j)).toArray();
    preferred = new boolean[columns.length];
    for (int k = 0; k < columns.length; k++) {
      preferred[k] = prefer.test(columns[k]);
    }
    least = Arrays.stream(columns).mapToDouble(j -> data.lower[j]).toArray();
    most = Arrays.stream(columns).mapToDouble(j -> data.upper[j]).toArray();
    lower = least.clone();
    upper = most.clone();
  }

  boolean isEmpty() {
    return columns.length == 0;
  }

  /** Confines the LP to a node's box. */
  void enter(SearchNode node) {
    System.arraycopy(least, 0, lower, 0, lower.length);
    System.arraycopy(most, 0, upper, 0, upper.length);
    node.narrow(lower, upper);
    for (int k = 0; k < columns.length; k++) {
      lp.setBounds(columns[k], lower[k], upper[k]);
    }
  }

  /** Returns the box that holds only the whole numbers nearest to some values. */
  SearchNode around(double[] values) {
    SearchNode node = SearchNode.ROOT;
    for (int k = 0; k < columns.length; k++) {
      double whole = Math.max(least[k], Math.min(most[k], Math.rint(values[columns[k]])));
      node = node.restricted(k, whole, whole);
    }
    return node;
  }

  /** Returns a copy of some values with these columns rounded. */
  double[] rounded(double[] values) {
    double[] rounded = values.clone();
    for (int column : columns) {
      rounded[column] = Math.rint(values[column]) + 0.0;
    }
    return rounded;
  }

  /**
   * Returns the position to branch on among those farther than a distance from a whole number, or
   * -1: the one nearest to rounding up, which reaches a solution soonest.
   */
  int fractional(double[] values, double distance) {
    int pick = -1;
    double top = 0;
    for (int k = 0; k < columns.length; k++) {
      double value = values[columns[k]];
      if (value != lower[k] && value != upper[k]) {
        double part = value - Math.floor(value);
        double score = part + (preferred[k] ? 1 : 0);
        if (Math.abs(value - Math.rint(value)) > distance && score > top) {
          top = score;
          pick = k;
        }
      }
    }
    return pick;
  }

  SearchNode below(SearchNode node, int position, double[] values) {
    return node.restricted(position, lower[position], Math.floor(values[columns[position]]));
  }

  SearchNode above(SearchNode node, int position, double[] values) {
    return node.restricted(position, Math.ceil(values[columns[position]]), upper[position]);
  }

  /** Keeps each column at its bound whose first step off it would cost more than there is room. */
  SearchNode fixedByReducedCost(SearchNode node, Answer relaxed, double room) {
    SearchNode box = node;
    for (int k = 0; k < columns.length; k++) {
      double reduced = relaxed.reducedCosts()[columns[k]];
      double end = reduced > 0 ? lower[k] : upper[k];
      if (Math.abs(reduced) > room && lower[k] < upper[k] && relaxed.values()[columns[k]] == end) {
        box = box.restricted(k, end, end);
      }
    }
    return box;
  }
}
