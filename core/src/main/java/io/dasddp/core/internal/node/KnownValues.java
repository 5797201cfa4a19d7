package io.dasddp.core.internal.node;

import io.dasddp.api.cut.Cut;
import io.dasddp.core.internal.discovery.PluginCheck;
import io.dasddp.core.internal.graph.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * The last few costs and cuts of one subproblem. No cut may be above the cost of a feasible
 * decision. Costs are kept only where the horizon ends: before that, a valid cut may know more of
 * the future than the approximation does.
 */
final class KnownValues {
  private static final int KEPT = 3;

  /** Relative to the cost and the cut's terms. A solver's own error is about 1e-7. */
  private static final double ABOVE = 1e-5;

  /** A row that holds only to rounding can save this share of the largest cost. */
  private static final double SAVED = 1e-9;

  private record Value(Point state, double cost) {}

  private record Made(Cut cut, PluginCheck family) {}

  private final NodeContext context;
  private final boolean kept;
  private final List<Value> values = new ArrayList<>(0);
  private final List<Made> cuts = new ArrayList<>(0);

  KnownValues(NodeContext context) {
    this.context = context;
    kept = context.problem().after(context.node()).isEnd() && context.program().support() == null;
  }

  void addValue(Point state, StageSolution solution) {
    if (kept) {
      Value value = new Value(state, solution.cost());
      for (Made made : cuts) {
        compare(made, value);
      }
      keep(values, value);
    }
  }

  void addCut(Cut cut, PluginCheck family) {
    if (kept) {
      Made made = new Made(cut, family);
      for (Value value : values) {
        compare(made, value);
      }
      keep(cuts, made);
    }
  }

  private static <T> void keep(List<T> recent, T item) {
    if (recent.size() == KEPT) {
      recent.remove(0);
    }
    recent.add(item);
  }

  private void compare(Made made, Value value) {
    double[] state = value.state.values();
    double height = made.cut.at(state);
    if (height <= value.cost + ABOVE) {
      return;
    }
    double terms = Math.abs(value.cost) + Math.abs(made.cut.intercept());
    for (int j = 0; j < state.length; j++) {
      terms += Math.abs(made.cut.slope(j) * state[j]);
    }
    if (height > value.cost + ABOVE * terms + SAVED * context.dearest()) {
      throw made.family.broken(
          context.program().hasBinaryStates() ? "C1" : "C2",
          "one of its cuts is "
              + height
              + " at a state where a decision costs only "
              + value.cost
              + ", in the engine's units");
    }
  }
}
