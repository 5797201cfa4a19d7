package io.dasddp.plugins.internal.cut;

import io.dasddp.api.Preset;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Settings;
import java.util.Set;

/**
 * Integer optimality cuts that start from a Benders cut instead of a constant, and so say more
 * about other states.
 */
public final class LiftedCuts implements CutFamily {
  /** For ServiceLoader. */
  public LiftedCuts() {}

  @Override
  public String id() {
    return "lifted";
  }

  @Override
  public String description() {
    return "A Benders cut raised to the exact value at one binary state";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.TIGHT, Capability.NEEDS_BINARY_STATES);
  }

  @Override
  public boolean usedByDefault(Preset preset) {
    return preset == Preset.DEFAULT;
  }

  @Override
  public int priority() {
    return 30;
  }

  @Override
  public CutGenerator generator(Settings settings) {
    return (subproblem, state) ->
        BendersCuts.paretoTangent(subproblem, state)
            .flatMap(base -> IntegerCuts.lift(base, subproblem, state));
  }
}
