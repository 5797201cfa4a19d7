package io.dasddp.core.internal.train;

import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.graph.Successors;
import java.util.List;

/**
 * Where a backward pass makes its cuts.
 *
 * @param states by the position of the successors that they enter
 * @param exhaustive whether these are all the states that the policy reaches and misjudges
 * @param thorough whether to go past the cheapest family at states that are not binary, where the
 *     others are far dearer
 */
record TrialStates(List<List<Point>> states, boolean exhaustive, boolean thorough) {
  List<Point> entering(Successors next) {
    return states.get(next.index());
  }
}
