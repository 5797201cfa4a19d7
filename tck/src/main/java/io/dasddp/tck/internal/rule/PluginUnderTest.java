package io.dasddp.tck.internal.rule;

import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A plugin under test.
 *
 * @param <P> the extension point
 * @param plugin the plugin
 * @param given settings by {@code ID.KEY}, for it and for any plugin that it is run with
 * @param loader where it and those plugins are registered
 * @param file the user's own model, if there is one to check it on
 * @param watchdog shared by all its rules
 */
public record PluginUnderTest<P extends Plugin>(
    P plugin,
    Map<String, String> given,
    ClassLoader loader,
    Optional<Path> file,
    Watchdog watchdog) {
  public PluginUnderTest(
      P plugin, Map<String, String> given, ClassLoader loader, Optional<Path> file) {
    this(plugin, given, loader, file, new Watchdog());
  }

  /** Returns the plugin's own settings. */
  public Settings settings() {
    String prefix = plugin.id() + ".";
    Map<String, String> own = new HashMap<>();
    given.forEach(
        (name, value) -> {
          if (name.regionMatches(true, 0, prefix, 0, prefix.length())) {
            own.put(name.substring(prefix.length()), value);
          }
        });
    return Settings.of(plugin, own);
  }

  public boolean declares(Capability capability) {
    return plugin.capabilities().contains(capability);
  }
}
