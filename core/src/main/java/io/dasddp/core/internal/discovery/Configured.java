package io.dasddp.core.internal.discovery;

import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;

/**
 * A chosen plugin with its checked settings.
 *
 * @param <P> the extension point
 */
public record Configured<P extends Plugin>(P plugin, Settings settings) {
  public boolean has(Capability capability) {
    return plugin.capabilities().contains(capability);
  }

  public String id() {
    return plugin.id();
  }
}
