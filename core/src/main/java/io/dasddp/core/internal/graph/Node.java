package io.dasddp.core.internal.graph;

import java.io.Serializable;
import java.util.List;

/**
 * One place where a decision is made, which on a line is a stage.
 *
 * @param index its position in the problem
 * @param floors for each outcome, a bound on the cost from here on at every incoming state
 * @param arrival the position of successors that it is one of
 * @param successors the position of its own successors
 */
public record Node(
    int index, StageProgram program, List<Double> floors, int arrival, int successors)
    implements Serializable {
  /** Returns whether the cost from here on is bounded below over all incoming states. */
  public boolean hasFloor() {
    return !floors.contains(Problem.NO_FLOOR);
  }

  public int outcomes() {
    return floors.size();
  }
}
