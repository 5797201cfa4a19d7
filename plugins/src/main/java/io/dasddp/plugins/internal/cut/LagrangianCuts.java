package io.dasddp.plugins.internal.cut;

import io.dasddp.api.Preset;
import io.dasddp.api.cut.CutFamily;
import io.dasddp.api.cut.CutGenerator;
import io.dasddp.api.model.Domain;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The Lagrangian cuts of Zou, Ahmed and Sun, with the dual solved by a level method. */
public final class LagrangianCuts implements CutFamily {
  private static final Setting<Integer> ITERATIONS =
      Setting.integer("iterations", "the most MILPs solved for one cut", 50, 1, Integer.MAX_VALUE);

  /** For ServiceLoader. */
  public LagrangianCuts() {}

  @Override
  public String id() {
    return "lagrangian";
  }

  @Override
  public String description() {
    return "Tangents of the value's convex envelope, by the level method; several MILPs each";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ITERATIONS);
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.TIGHT);
  }

  @Override
  public boolean usedByDefault(Preset preset) {
    return preset == Preset.DEFAULT;
  }

  @Override
  public int priority() {
    return 10;
  }

  @Override
  public CutGenerator generator(Settings settings) {
    int iterations = settings.get(ITERATIONS);
    return (subproblem, state) -> {
      double value = subproblem.value(state);
      if (value == Double.POSITIVE_INFINITY) {
        return Optional.empty();
      }
      boolean binary = subproblem.stateDomains().stream().allMatch(Domain::isBinary);
      return BendersCuts.paretoTangent(subproblem, state)
          .map(start -> LevelMethod.improve(subproblem, state, value, start, iterations))
          // At a binary state there is no duality gap, so what the iterations left is closed
          // exactly.
          .flatMap(cut -> binary ? IntegerCuts.lift(cut, subproblem, state) : Optional.of(cut));
    };
  }
}
