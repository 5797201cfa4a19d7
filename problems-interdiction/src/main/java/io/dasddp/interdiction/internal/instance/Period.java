package io.dasddp.interdiction.internal.instance;

import io.dasddp.api.model.Distribution;
import java.util.Arrays;
import java.util.List;

/**
 * The data of one stage.
 *
 * @param budget what its attacks may cost together; what is left does not carry over
 * @param outcomes its random vectors
 */
public record Period(double budget, Distribution outcomes) {
  /** Refuses a negative budget, capacity or demand. */
  public Period {
    Checks.amount("the budget", budget);
    Checks.count("outcomes", outcomes.size(), 1, Checks.OUTCOMES);
    for (int i = 0; i < outcomes.size(); i++) {
      double[] values = outcomes.values(i);
      for (int k = 0; k < values.length; k++) {
        if (!Checks.isAmount(values[k])) {
          Checks.amount(outcomes.names().get(k) + " in outcome " + (i + 1), values[k]);
        }
      }
    }
  }

  /** Returns a stage whose outcomes, {@code values[outcome][coordinate]}, are equally likely. */
  public static Period equallyLikely(double budget, List<String> names, double[][] values) {
    double[] probabilities = new double[values.length];
    Arrays.fill(probabilities, 1.0 / values.length);
    return new Period(budget, new Distribution(names, probabilities, values));
  }

  /** Returns a stage in which nothing is random. */
  public static Period certain(double budget) {
    return equallyLikely(budget, List.of(), new double[1][0]);
  }
}
