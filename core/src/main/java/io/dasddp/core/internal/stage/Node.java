package io.dasddp.core.internal.stage;

import org.jspecify.annotations.Nullable;

/**
 * A box for the integer columns of a search, as a chain of restrictions, with a bound on every
 * solution inside it.
 *
 * @param position the restricted column's place among the search's columns, or -1 for none
 */
record Node(@Nullable Node parent, int position, double lower, double upper, double bound) {
  static final Node WHOLE = new Node(null, -1, 0, 0, Double.NEGATIVE_INFINITY);

  Node restricted(int column, double least, double most) {
    return new Node(this, column, least, most, bound);
  }

  Node bounded(double raised) {
    return new Node(parent, position, lower, upper, Math.max(bound, raised));
  }

  /** Narrows the bounds of all the search's columns to this box. */
  void narrow(double[] lowers, double[] uppers) {
    for (Node node = this; node != null && node.position >= 0; node = node.parent) {
      lowers[node.position] = Math.max(lowers[node.position], node.lower);
      uppers[node.position] = Math.min(uppers[node.position], node.upper);
    }
  }
}
