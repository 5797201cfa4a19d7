package io.dasddp.core.internal.node;

import io.dasddp.api.InvalidInputException;
import io.dasddp.core.internal.graph.Point;
import io.dasddp.core.internal.lp.BranchAndBound;
import io.dasddp.core.internal.lp.Effort;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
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
  private @Nullable BranchAndBound betweenStates;
  private @Nullable InnerModel inner;

  /** What the models that are gone took. */
  private Effort closed = Effort.NONE;

  private @Nullable HullKey hullKey;
  private @Nullable DisjunctiveHull hull;

  SolverSlot(NodeContext context) {
    this.context = context;
    this.model = new WarmModel(context);
    this.atState = model.branching(j -> j >= context.program().stateCount());
  }

  /** Returns the search with the incoming state fixed. */
  BranchAndBound atState() {
    return atState;
  }

  /** Returns the search that chooses the incoming state too. */
  BranchAndBound overStates() {
    if (overStates == null) {
      overStates = model.branching(any -> true);
    }
    return overStates;
  }

  /** Returns the search with both states fixed. */
  BranchAndBound betweenStates() {
    if (betweenStates == null) {
      Set<Integer> outgoing = Set.copyOf(context.program().outgoing());
      betweenStates =
          model.branching(j -> j >= context.program().stateCount() && !outgoing.contains(j));
    }
    return betweenStates;
  }

  /** Returns the model under an inner hull, which stays warm until another is asked for. */
  InnerModel inner(InnerHull onward, double[] random) {
    if (inner == null || inner.hull != onward.id()) {
      InnerModel built = new InnerModel(context, onward, random);
      closeInner();
      inner = built;
    }
    return inner;
  }

  /** Returns what all its solves have taken. */
  Effort effort() {
    return closed
        .plus(model.effort())
        .plus(hull == null ? Effort.NONE : hull.effort())
        .plus(inner == null ? Effort.NONE : inner.effort());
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
        DisjunctiveHull built = new DisjunctiveHull(context, random, key.count);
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
    closeInner();
    model.close();
  }

  private void closeHull() {
    if (hull != null) {
      closed = closed.plus(hull.effort());
      hull.close();
    }
  }

  private void closeInner() {
    if (inner != null) {
      closed = closed.plus(inner.effort());
      inner.close();
    }
  }
}
