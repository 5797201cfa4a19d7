package io.dasddp.plugins.internal.ambiguity;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.api.ambiguity.Norm;
import io.dasddp.api.ambiguity.Oracle;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The distributions that the reference can be transported to at a cost of at most the radius. */
public final class Wasserstein implements AmbiguitySet {
  private static final Setting<String> NORM =
      Setting.choice(
          "norm", "the norm that measures the distance between outcomes", "1", "2", "inf");

  @Override
  public String id() {
    return "wasserstein";
  }

  @Override
  public String description() {
    return "Distributions within a transport cost of the radius from the reference";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(NORM);
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.POLYHEDRAL, Capability.CONVEX_IN_RADIUS);
  }

  @Override
  public int priority() {
    return 100;
  }

  @Override
  public Oracle around(Distribution reference, Settings settings) {
    return new TransportOracle(reference.probabilities(), new Distances(reference, norm(settings)));
  }

  @Override
  public Optional<Norm> transportNorm(Settings settings) {
    return Optional.of(norm(settings));
  }

  private static Norm norm(Settings settings) {
    return switch (settings.get(NORM)) {
      case "1" -> Norm.L1;
      case "2" -> Norm.L2;
      default -> Norm.L_INFINITY;
    };
  }
}
