package io.dasddp.interdiction.internal.generate;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.instance.Coordinate;
import io.dasddp.interdiction.internal.instance.Infrastructure;
import io.dasddp.interdiction.internal.instance.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Draws fresh random vectors by an instance's recipe. It is immutable. */
public final class OutcomeSampler {
  private final Infrastructure problem;
  private final List<Quantity.Sampled> recipes = new ArrayList<>();

  /** Refuses a problem with a random value that has no recipe. */
  public OutcomeSampler(Infrastructure problem) {
    this.problem = problem;
    for (Coordinate coordinate : problem.coordinates()) {
      if (!(coordinate.quantity() instanceof Quantity.Sampled recipe)) {
        throw new InvalidInputException(
            coordinate.name()
                + " has observations but no distribution to draw fresh values from; give it one in the JSON instance, or simulate on given paths");
      }
      recipes.add(recipe);
    }
  }

  /** Returns a vector for a stage counted from 1, in the order of its distribution's names. */
  public double[] draw(int stage, RandomGenerator random) {
    return problem.observes(stage)
        ? recipes.stream().mapToDouble(recipe -> recipe.quantile(random.nextDouble())).toArray()
        : new double[0];
  }

  double[] means() {
    return recipes.stream().mapToDouble(Quantity.Sampled::expectation).toArray();
  }
}
