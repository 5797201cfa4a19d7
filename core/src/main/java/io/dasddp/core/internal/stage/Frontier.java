package io.dasddp.core.internal.stage;

import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The leaves of a branch-and-bound tree, which together hold every solution. Cuts only raise a
 * subproblem's objective, so their bounds stay valid, and a later search reopens only the lowest.
 */
final class Frontier {
  private final PriorityQueue<Node> leaves =
      new PriorityQueue<>(4, Comparator.comparingDouble(Node::bound));

  Frontier() {
    reset();
  }

  void reset() {
    leaves.clear();
    leaves.add(Node.WHOLE);
  }

  int size() {
    return leaves.size();
  }

  /** Keeps a leaf, unless it is empty. */
  void add(Node leaf) {
    if (leaf.bound() < Double.POSITIVE_INFINITY) {
      leaves.add(leaf);
    }
  }

  /** Returns a bound on every solution. */
  double bound() {
    return leaves.isEmpty() ? Double.POSITIVE_INFINITY : leaves.element().bound();
  }

  Node takeLowest() {
    return leaves.remove();
  }
}
