package io.dasddp.core.internal.lp;

import org.jspecify.annotations.Nullable;

/**
 * A box for the integer columns of a search, as a chain of restrictions, with a bound on every
 * solution inside it.
 *
 * @param position the restricted column's place among the search's columns, or -1 for none
 */
record SearchNode(
    @Nullable SearchNode parent, int position, double lower, double upper, double bound) {
  static final SearchNode ROOT = new SearchNode(null, -1, 0, 0, Double.NEGATIVE_INFINITY);

  SearchNode restricted(int column, double least, double most) {
    return new SearchNode(this, column, least, most, bound);
  }

  SearchNode bounded(double raised) {
    return new SearchNode(parent, position, lower, upper, Math.max(bound, raised));
  }

  /** Narrows the bounds of all the search's columns to this box. */
  void narrow(double[] lowers, double[] uppers) {
    for (SearchNode node = this; node != null && node.position >= 0; node = node.parent) {
      lowers[node.position] = Math.max(lowers[node.position], node.lower);
      uppers[node.position] = Math.min(uppers[node.position], node.upper);
    }
  }
}
