package io.dasddp.api.scheme;

import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;

/**
 * A way to turn the cuts of a stage's outcomes into the previous stage's approximation. It declares
 * the attitudes that it serves as {@link Capability capabilities}.
 */
public interface Scheme extends Plugin {
  /** Starts the approximation of one stage's cost-to-go, with no cuts yet. */
  Approximation start(Outlook outlook, Settings settings);
}
