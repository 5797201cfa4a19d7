package io.dasddp.core.internal.graph;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A model as the engine solves it: a graph of nodes. Positions count from 0 everywhere inside the
 * engine.
 *
 * @param money how its costs relate to the model's objective
 * @param nodes each before its children
 * @param successors each before those of its children; the root's are first, and the end is last
 * @param initial the root's state
 * @param notes what the user should know about the rewriting
 */
public record Problem(
    Money money, List<Node> nodes, List<Successors> successors, Point initial, List<String> notes)
    implements Serializable {
  /**
   * The floor of a cost that has none. Plugins are promised a finite one, and solvers take this for
   * infinite.
   */
  public static final double NO_FLOOR = -1e30;

  /** With more paths than this into its last stage, a problem counts as long. */
  private static final double LONG = 5000;

  public Node node(int index) {
    return nodes.get(index);
  }

  /** Returns what comes first. */
  public Successors root() {
    return successors.get(0);
  }

  public Successors after(Node node) {
    return successors.get(node.successors());
  }

  /** Returns what comes after one branch of some successors. */
  public Successors after(Successors from, int branch) {
    return after(node(from.branches().get(branch).node()));
  }

  /** Returns successors that a node is one of, which describe its incoming states. */
  public Successors before(Node node) {
    return successors.get(node.arrival());
  }

  /** Returns all successors but the end, each before those of its children. */
  public List<Successors> forward() {
    return successors.subList(0, successors.size() - 1);
  }

  /** Returns the successors that have a cost-to-go, each after those of its children. */
  public List<Successors> backward() {
    List<Successors> backward = new ArrayList<>(successors.subList(1, successors.size() - 1));
    Collections.reverse(backward);
    return backward;
  }

  /** Returns the distinct nodes among some successors. */
  public List<Node> children(Successors of) {
    return of.children().stream().map(this::node).toList();
  }

  /** Returns whether the horizon ends with each of these children. */
  public boolean isLast(Successors next) {
    for (int child : next.children()) {
      if (!after(node(child)).isEnd()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether only the first decision has integers, which makes every cost-to-go convex. */
  public boolean isConvex() {
    return backward().stream()
        .flatMap(next -> children(next).stream())
        .allMatch(node -> node.program().integerColumns().isEmpty());
  }

  /** Returns whether it is the classic case of SDDP: long, continuous and convex. */
  public boolean isLongAndConvex() {
    return isLongAndContinuous() && isConvex();
  }

  /** Returns whether some states are continuous, and the tree is too large to visit them all. */
  public boolean isLongAndContinuous() {
    double paths = 1;
    for (Successors next : forward()) {
      paths *= isLast(next) ? 1 : next.branches().size();
    }
    return paths > LONG && hasContinuousStates();
  }

  public boolean hasContinuousStates() {
    return backward().stream()
        .flatMap(next -> next.domains().stream())
        .anyMatch(domain -> !domain.integer());
  }

  /** Returns whether all states between nodes are binary. */
  public boolean hasBinaryStates() {
    return backward().stream().allMatch(Successors::hasBinaryStates);
  }
}
