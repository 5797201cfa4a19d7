package io.dasddp.plugins.internal.cut;

import io.dasddp.api.Preset;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import java.util.Optional;
import java.util.Set;

/** The integer optimality cuts of Laporte and Louveaux. */
public final class IntegerCuts implements CutFamily {
  private static final double STEEPEST = 5e7;

  /** For ServiceLoader. */
  public IntegerCuts() {}

  @Override
  public String id() {
    return "integer";
  }

  @Override
  public String description() {
    return "Integer optimality cuts: exact at one binary state, the lower bound elsewhere";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.TIGHT, Capability.NEEDS_BINARY_STATES);
  }

  @Override
  public boolean usedByDefault(Preset preset) {
    return preset == Preset.PAPER;
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public CutGenerator generator(Settings settings) {
    return (subproblem, state) ->
        lift(new Cut(subproblem.lowerBound(), new double[state.length]), subproblem, state);
  }

  /**
   * Raises a valid cut to the value at one binary state, by adding the shortfall times one minus
   * the Hamming distance. That factor is at most zero at every other binary state.
   */
  static Optional<Cut> lift(Cut base, Subproblem subproblem, double[] state) {
    double value = subproblem.value(state);
    if (value == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    double shortfall = value - base.at(state);
    if (shortfall <= 0) {
      return Optional.of(base);
    }
    // Rounding in a cut that starts this far down would blur the value that it is lifted to.
    double steepest = STEEPEST * Math.max(1, Math.abs(value));
    if (shortfall > steepest && value - subproblem.lowerBound() <= steepest) {
      return lift(new Cut(subproblem.lowerBound(), new double[state.length]), subproblem, state);
    }
    double[] slopes = base.slopes();
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] += state[j] > 0.5 ? shortfall : -shortfall;
    }
    return Optional.of(Cut.through(state, value, slopes));
  }
}
