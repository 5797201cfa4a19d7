package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The balls of a divergence that is infinite unless every impossible outcome stays impossible. It
 * hands a solver only the possible outcomes, with their values normalised.
 */
final class DivergenceOracle implements Oracle {
  /** Keeps rounding from carrying a result out of the ball. */
  private static final double MARGIN = 1 - 1e-12;

  /** Maximises over one ball. */
  @FunctionalInterface
  interface Solver {
    /** Takes positive probabilities, values from -1 to a largest of 0, and a positive radius. */
    double[] maximize(double[] q, double[] values, double radius);
  }

  private final Distribution reference;
  private final Solver solver;
  private final int[] possible;
  private final double[] probabilities;

  DivergenceOracle(Distribution reference, Solver solver) {
    this.reference = reference;
    this.solver = solver;
    possible =
        IntStream.range(0, reference.size()).filter(i -> reference.probability(i) > 0).toArray();
    probabilities = Arrays.stream(possible).mapToDouble(reference::probability).toArray();
  }

  @Override
  public double[] maximize(double[] values, double radius) {
    double[] p = reference.probabilities();
    if (radius > 0) {
      double[] kept = new double[possible.length];
      Arrays.setAll(kept, k -> values[possible[k]]);
      double[] found = solver.maximize(probabilities, Vectors.normalized(kept), radius * MARGIN);
      for (int k = 0; k < possible.length; k++) {
        p[possible[k]] = found[k];
      }
    }
    return p;
  }
}
