package io.dasddp.core.internal.node;

import io.dasddp.api.InvalidInputException;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.lp.BranchAndBound;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A warm model and its searches. A fixed set of outcomes uses it, so a run does not depend on which
 * thread does.
 */
final class SolverSlot implements AutoCloseable {
  private record HullKey(Point random, int count, int feasibilityCuts) {}

  final WarmModel model;
  private final NodeContext context;
  private final BranchAndBound atState;
  private final Map<Integer, InvalidInputException> refusedHulls = new HashMap<>();
  private @Nullable BranchAndBound overStates;
  private @Nullable HullKey hullKey;
  private @Nullable DisjunctiveHull hull;

  SolverSlot(NodeContext context, double[] random) {
    this.context = context;
    this.model = new WarmModel(context, random);
    this.atState = model.branching(context.program().stateCount());
  }

  /** Returns the search with the incoming state fixed. */
  BranchAndBound atState() {
    return atState;
  }

  /** Returns the search that chooses the incoming state too. */
  BranchAndBound overStates() {
    if (overStates == null) {
      overStates = model.branching(0);
    }
    return overStates;
  }

  /** Returns the hull over some integer columns, which stays warm until another is asked for. */
  DisjunctiveHull hull(double[] random, int count) {
    HullKey key =
        new HullKey(
            new Point(random),
            Math.min(count, context.program().integerColumns().size()),
            context.future().feasibility().size());
    if (refusedHulls.containsKey(key.count)) {
      throw refusedHulls.get(key.count);
    }
    if (hull == null || !key.equals(hullKey)) {
      try {
        DisjunctiveHull built = new DisjunctiveHull(context, model, random, key.count);
        closeHull();
        hull = built;
        hullKey = key;
      } catch (InvalidInputException tooLarge) {
        refusedHulls.put(key.count, tooLarge);
        throw tooLarge;
      }
    }
    return hull;
  }

  @Override
  public void close() {
    closeHull();
    model.close();
  }

  private void closeHull() {
    if (hull != null) {
      hull.close();
    }
  }
}
