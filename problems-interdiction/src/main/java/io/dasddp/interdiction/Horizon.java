package io.dasddp.interdiction;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.generate.InstanceSampler;
import io.dasddp.interdiction.internal.instance.Checks;

/**
 * The stages of an instance that is to be sampled. More stages or outcomes only add to the draws
 * that fewer would have.
 *
 * @param stages from 1 to 1,000
 * @param outcomes the number in each stage after the first, which has one
 * @param budget what the attacks of each stage may cost together
 * @param seed fixes the draws
 */
public record Horizon(int stages, int outcomes, double budget, long seed) {
  /**
   * Checks the sizes.
   *
   * @throws InvalidInputException if one is past its limit, or the budget is negative
   */
  public Horizon {
    Checks.tree(stages, outcomes, 1);
    Checks.amount("the budget", budget);
  }

  InstanceSampler sampler() {
    return new InstanceSampler(stages, outcomes, budget, seed);
  }
}
