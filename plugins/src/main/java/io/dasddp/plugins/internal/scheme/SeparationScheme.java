package io.dasddp.plugins.internal.scheme;

import io.dasddp.api.cut.Cut;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.scheme.Scheme;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Scheme S, the paper's DRO-SDDP-C: the outcomes' cuts averaged under the worst distribution at the
 * state.
 */
public final class SeparationScheme implements Scheme {
  /** For ServiceLoader. */
  public SeparationScheme() {}

  @Override
  public String id() {
    return "S";
  }

  @Override
  public String description() {
    return "Cuts averaged under the worst distribution, found by separation";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.NEUTRAL, Capability.ROBUST, Capability.STATE_DEPENDENT_RADIUS);
  }

  @Override
  public int priority() {
    return 40;
  }

  @Override
  public Approximation start(Outlook outlook, Settings settings) {
    RadiusSlopes radius = new RadiusSlopes(outlook);
    return new CombinedApproximation(
        outlook, (state, cuts) -> combine(outlook, radius, state, cuts));
  }

  /**
   * Where a flip shrinks the radius by a share s, the worst distribution p mixed with s of the
   * reference q is still a member. The mixing costs at most s times the largest excess of p's
   * average over q's.
   */
  private static Cut combine(Outlook outlook, RadiusSlopes radius, double[] state, List<Cut> cuts) {
    double[] worst = outlook.distribution(OutcomeCuts.heights(cuts, state), state);
    Cut average = average(cuts, worst, state.length);
    if (IntStream.range(0, state.length).noneMatch(j -> radius.growth(state, j) < 0)
        || outlook.radius(state) <= 0) {
      return average;
    }
    Cut reference = average(cuts, outlook.reference().probabilities(), state.length);
    double excess = average.intercept() - reference.intercept();
    for (int j = 0; j < state.length; j++) {
      excess += Math.max(0, average.slope(j) - reference.slope(j));
    }
    double price = Math.max(0, excess) / outlook.radius(state);
    double[] slopes = average.slopes();
    for (int j = 0; j < state.length; j++) {
      slopes[j] += RadiusSlopes.direction(state, j) * price * Math.min(0, radius.growth(state, j));
    }
    return Cut.through(state, average.at(state), slopes);
  }

  private static Cut average(List<Cut> cuts, double[] weights, int dimension) {
    double intercept = 0;
    double[] slopes = new double[dimension];
    for (int i = 0; i < weights.length; i++) {
      Cut cut = cuts.get(i);
      intercept += weights[i] * cut.intercept();
      for (int j = 0; j < dimension; j++) {
        slopes[j] += weights[i] * cut.slope(j);
      }
    }
    return new Cut(intercept, slopes);
  }
}
