package io.dasddp.plugins.internal.cut;

import io.dasddp.api.Preset;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.cut.Subproblem;
import io.dasddp.api.model.Domain;
import io.dasddp.api.plugin.Settings;
import java.util.Optional;

/**
 * Tangents of the LP relaxation. The duals at a binary state are highly degenerate, so the LP is
 * solved a little way toward an interior point, which picks Pareto-optimal ones (Magnanti and
 * Wong).
 */
public final class BendersCuts implements CutFamily {
  private static final double NUDGE = 1e-3;

  /** For ServiceLoader. */
  public BendersCuts() {}

  @Override
  public String id() {
    return "benders";
  }

  @Override
  public String description() {
    return "Pareto-optimal tangents of the LP relaxation; one LP each";
  }

  @Override
  public boolean usedByDefault(Preset preset) {
    return preset == Preset.DEFAULT;
  }

  @Override
  public int priority() {
    return 50;
  }

  @Override
  public CutGenerator generator(Settings settings) {
    return new CutGenerator() {
      @Override
      public Optional<Cut> cut(Subproblem subproblem, double[] state) {
        // A kink between the state and the moved point leaves a gap that only the plain tangent
        // closes.
        return subproblem.level() == 0
            ? paretoTangent(subproblem, state)
            : subproblem.tangent(state);
      }

      @Override
      public int levels() {
        return 2;
      }
    };
  }

  static Optional<Cut> paretoTangent(Subproblem subproblem, double[] state) {
    for (Domain domain : subproblem.stateDomains()) {
      if (!domain.isBinary()) {
        return subproblem.tangent(state);
      }
    }
    double[] point = subproblem.interiorState();
    for (int j = 0; j < point.length; j++) {
      point[j] = state[j] + NUDGE * (point[j] - state[j]);
    }
    return subproblem.tangent(point).or(() -> subproblem.tangent(state));
  }
}
