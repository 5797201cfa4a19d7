package io.dasddp.core.internal.node;

import io.dasddp.core.internal.graph.Point;
import java.io.Serializable;

/**
 * A stage's decision at one incoming state and outcome.
 *
 * @param next the outgoing state
 * @param cost the stage's own cost, or positive infinity if it is infeasible
 * @param bound a proven lower bound on the least stage cost plus approximate cost-to-go; in a plan
 *     that was found another way, that sum for this decision
 */
public record StageSolution(Point next, double cost, double bound) implements Serializable {
  public static final StageSolution INFEASIBLE =
      new StageSolution(
          new Point(new double[0]), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public boolean feasible() {
    return cost < Double.POSITIVE_INFINITY;
  }
}
