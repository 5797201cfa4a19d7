package io.dasddp.core.internal.discovery;

import io.dasddp.api.SolverException;
import io.dasddp.core.spi.Kind;

/**
 * Ends training when a plugin is seen to break its contract. Its tolerances are far looser than the
 * contract's, since a false alarm would cost a sound run.
 */
public record PluginCheck(Kind<?> kind, String id) {
  private static final double MASS = 1e-6;

  /** Returns the error for a broken rule of the contract. */
  public SolverException broken(String rule, String finding) {
    return new SolverException(
        "the "
            + kind.name()
            + " "
            + id
            + " breaks rule "
            + rule
            + " of the plugin contract: "
            + finding
            + ". 'dasddp tck --plugin "
            + id
            + "' may find a smaller case");
  }

  /** Throws unless some numbers are a distribution over so many outcomes. */
  public void requireDistribution(String rule, double[] probabilities, int size) {
    if (probabilities.length != size) {
      throw broken(
          rule, "it gave " + probabilities.length + " probabilities for " + size + " outcomes");
    }
    double total = 0;
    for (double probability : probabilities) {
      if (!(probability >= -MASS)) {
        throw broken(rule, "it gave the probability " + probability);
      }
      total += probability;
    }
    if (Math.abs(total - 1) > MASS) {
      throw broken(rule, "its probabilities sum to " + total);
    }
  }
}
