package io.dasddp.interdiction.internal.generate;

import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Infrastructure;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Gives a network or sites their stages, by sampling.
 *
 * @param outcomes the number in each stage after the first, which has one
 * @param budget the budget of each stage
 */
public record InstanceSampler(int stages, int outcomes, double budget, long seed) {
  /** Refuses sizes past the limits. */
  public InstanceSampler {
    Checks.tree(stages, outcomes, 1);
    Checks.amount("the budget", budget);
  }

  /**
   * Samples an instance. Each stage has its own stream, so more stages or outcomes only add to the
   * draws that fewer would have.
   */
  public Instance sample(String name, Infrastructure problem) {
    List<String> names = problem.randomNames();
    Checks.tree(stages, outcomes, names.size());
    OutcomeSampler sampler = new OutcomeSampler(problem);
    SplittableRandom streams = new SplittableRandom(seed).split();
    List<Period> periods = new ArrayList<>();
    for (int t = 1; t <= stages; t++) {
      SplittableRandom random = streams.split();
      double[][] values = new double[t == 1 || names.isEmpty() ? 1 : outcomes][];
      for (int i = 0; i < values.length; i++) {
        values[i] = sampler.draw(t, random);
      }
      periods.add(
          problem.observes(t)
              ? Period.equallyLikely(problem.observes(1) ? budget : 0, names, values)
              : Period.certain(budget));
    }
    return new Instance(name, problem, periods);
  }
}
