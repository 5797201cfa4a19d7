package io.dasddp.api.ambiguity;

import io.dasddp.api.model.Distribution;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;
import java.util.Optional;

/**
 * A kind of set of distributions over a stage's outcomes. The set is convex, holds the reference
 * distribution and grows with the radius.
 */
public interface AmbiguitySet extends Plugin {
  /** Prepares the sets of every radius around one stage's reference distribution. */
  Oracle around(Distribution reference, Settings settings);

  /** Returns the number that every radius must stay below. */
  default double radiusLimit() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the norm if the set is a 1-Wasserstein ball, the only kind that extends to a continuous
   * support.
   */
  default Optional<Norm> transportNorm(Settings settings) {
    return Optional.empty();
  }
}
