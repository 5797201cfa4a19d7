package io.dasddp.core.internal.lp;

import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The leaves of a branch-and-bound tree, which together hold every solution. Cuts only raise a
 * subproblem's objective, so their bounds stay valid, and a later search reopens only the lowest.
 */
public final class OpenNodes {
  private final PriorityQueue<SearchNode> leaves =
      new PriorityQueue<>(4, Comparator.comparingDouble(SearchNode::bound));

  public OpenNodes() {
    reset();
  }

  public int size() {
    return leaves.size();
  }

  void reset() {
    leaves.clear();
    leaves.add(SearchNode.ROOT);
  }

  /** Keeps a leaf, unless it is empty. */
  void add(SearchNode leaf) {
    if (leaf.bound() < Double.POSITIVE_INFINITY) {
      leaves.add(leaf);
    }
  }

  /** Returns a bound on every solution. */
  double bound() {
    return leaves.isEmpty() ? Double.POSITIVE_INFINITY : leaves.element().bound();
  }

  SearchNode takeLowest() {
    return leaves.remove();
  }
}
