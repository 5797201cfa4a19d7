package io.dasddp.core.internal.graph;

import io.dasddp.api.model.Model;
import io.dasddp.api.model.Sense;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/**
 * How the engine's costs relate to the model's objective. The engine minimises, leaves constants
 * out so that they enter no relative test, and magnifies tiny costs by a power of two.
 *
 * @param factor the engine's cost of one unit of the objective; negative if the model maximises
 * @param constants what is left out of each stage's objective
 */
public record Money(double factor, List<Double> constants) implements Serializable {
  /** Returns the money that only turns a reward into a cost. */
  public static Money plain(Model model) {
    return new Money(
        model.sense() == Sense.MINIMIZE ? 1 : -1, Collections.nCopies(model.stages().size(), 0.0));
  }

  /** Returns 1, or -1 if the model maximises. */
  public double sign() {
    return Math.signum(factor);
  }

  /** Returns one stage's objective, given the engine's cost of it. */
  public double ofStage(int stage, double cost) {
    return cost / factor + constants.get(stage) + 0.0;
  }

  /** Returns the objective from a stage on, given the engine's cost of it. */
  public double from(int stage, double cost) {
    return cost / factor + constantFrom(stage) + 0.0;
  }

  /** The inverse of {@link #from}. */
  public double costFrom(int stage, double objective) {
    return (objective - constantFrom(stage)) * factor;
  }

  /** Returns the sum of the constants from a stage on. */
  public double constantFrom(int stage) {
    return constants.subList(stage, constants.size()).stream().mapToDouble(c -> c).sum();
  }
}
