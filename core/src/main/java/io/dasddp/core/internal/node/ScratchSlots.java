package io.dasddp.core.internal.node;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One warm model for each stage, apart from the slots of training, for any random vector. One
 * thread uses it.
 */
public final class ScratchSlots implements AutoCloseable {
  private final List<NodeContext> contexts;
  private final Map<Integer, SolverSlot> slots = new HashMap<>();
  private final Map<List<Integer>, NodeSubproblem> subproblems = new HashMap<>();

  ScratchSlots(List<NodeContext> contexts) {
    this.contexts = contexts;
  }

  /**
   * Returns the subproblem of a random vector, which is that of an outcome or, if that is -1, any
   * other.
   */
  public NodeSubproblem subproblem(int stage, int outcome, double[] random) {
    NodeContext context = contexts.get(stage);
    SolverSlot slot = slots.computeIfAbsent(stage, key -> new SolverSlot(context));
    return outcome < 0
        ? new NodeSubproblem(context, slot, outcome, random)
        : subproblems.computeIfAbsent(
            List.of(stage, outcome), key -> new NodeSubproblem(context, slot, outcome, random));
  }

  @Override
  public void close() {
    slots.values().forEach(SolverSlot::close);
  }
}
