package io.dasddp.plugins.internal.scheme;

import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.scheme.Approximation;
import io.dasddp.api.scheme.Outlook;
import io.dasddp.api.scheme.Scheme;
import java.util.List;
import java.util.Set;

/**
 * Scheme C, the paper's DRR-SDDP-C. The smallest expectation of a sum is at least the sum of the
 * smallest expectations, so the height at the state and the effect of each flip are minimised
 * apart.
 */
public final class CuttingPlaneScheme implements Scheme {
  /** For ServiceLoader. */
  public CuttingPlaneScheme() {}

  @Override
  public String id() {
    return "C";
  }

  @Override
  public String description() {
    return "Cuts whose every coefficient takes its own best distribution";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(
        Capability.NEUTRAL,
        Capability.RECEPTIVE,
        Capability.NEEDS_BINARY_STATES,
        Capability.STATE_DEPENDENT_RADIUS);
  }

  @Override
  public int priority() {
    return 30;
  }

  @Override
  public Approximation start(Outlook outlook, Settings settings) {
    RadiusSlopes radius = new RadiusSlopes(outlook);
    return new CombinedApproximation(
        outlook, (state, cuts) -> combine(outlook, radius, state, cuts));
  }

  /**
   * The smallest expectation is convex and falling in the radius, so flips that grow the radius
   * lower it by at most the sum of what each does alone, and flips that shrink it can be ignored.
   */
  private static Cut combine(Outlook outlook, RadiusSlopes radius, double[] state, List<Cut> cuts) {
    Oracle oracle = outlook.oracle();
    double[] heights = OutcomeCuts.heights(cuts, state);
    double here = outlook.radius(state);
    double height = smallest(oracle, heights, here);
    double[] slopes = new double[state.length];
    double[] effects = new double[cuts.size()];
    for (int j = 0; j < state.length; j++) {
      double direction = RadiusSlopes.direction(state, j);
      for (int i = 0; i < effects.length; i++) {
        effects[i] = direction * cuts.get(i).slope(j);
      }
      double effect = smallest(oracle, effects, radius.largest());
      double growth = radius.growth(state, j);
      if (growth > 0) {
        effect += smallest(oracle, heights, here + growth) - height;
      }
      slopes[j] = direction * effect;
    }
    return Cut.through(state, height, slopes);
  }

  private static double smallest(Oracle oracle, double[] values, double radius) {
    double[] negated = new double[values.length];
    boolean constant = true;
    for (int i = 0; i < values.length; i++) {
      negated[i] = -values[i];
      constant &= values[i] == values[0];
    }
    if (constant) {
      return values[0];
    }
    double[] best = oracle.maximize(negated, radius);
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += best[i] * values[i];
    }
    return sum;
  }
}
