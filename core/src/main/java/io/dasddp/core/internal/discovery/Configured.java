package io.dasddp.core.internal.discovery;

import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A chosen plugin with its checked settings.
 *
 * @param <P> the extension point
 */
public record Configured<P extends Plugin>(P plugin, Settings settings) {
  public boolean has(Capability capability) {
    return plugin.capabilities().contains(capability);
  }

  /** Returns the settings by {@code ID.KEY}. */
  public Map<String, String> namedSettings() {
    Map<String, String> named = new LinkedHashMap<>();
    settings.asMap().forEach((key, value) -> named.put(id() + "." + key, value));
    return named;
  }

  public String id() {
    return plugin.id();
  }
}
