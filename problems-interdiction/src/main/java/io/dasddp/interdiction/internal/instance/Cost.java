package io.dasddp.interdiction.internal.instance;

import java.util.List;

/**
 * What an attack on one arc or facility takes from a stage's budget.
 *
 * @param byStage one cost for all stages or one for each; empty if no attack is possible
 */
public record Cost(List<Double> byStage) {
  /** The cost of what cannot be attacked. */
  public static final Cost NEVER = new Cost(List.of());

  /** One unit in every stage. */
  public static final Cost UNIT = of(1);

  /** Refuses a negative cost. */
  public Cost {
    byStage = List.copyOf(byStage);
    byStage.forEach(cost -> Checks.amount("the cost", cost));
  }

  /** Returns a cost that is the same in every stage. */
  public static Cost of(double cost) {
    return new Cost(List.of(cost));
  }

  /** Returns whether some budget would allow the attack. */
  public boolean isFinite() {
    return !byStage.isEmpty();
  }

  /** Returns the cost in a stage counted from 1, which is infinite for {@link #NEVER}. */
  public double at(int stage) {
    return isFinite() ? byStage.get(byStage.size() == 1 ? 0 : stage - 1) : Double.POSITIVE_INFINITY;
  }
}
