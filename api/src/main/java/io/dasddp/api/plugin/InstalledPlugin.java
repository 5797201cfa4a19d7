package io.dasddp.api.plugin;

import java.util.Optional;

/** A plugin that was found on the class path or the plugin path. Only dasddp implements it. */
public interface InstalledPlugin {
  /** Returns the provider. */
  Plugin plugin();

  /** Returns the settings that a run with the same options would give it. */
  Settings settings();

  /** Returns the name of the jar or folder that it came from. */
  String origin();

  /** Asks it why it cannot run here, which may load native code. A crash is a reason too. */
  Optional<String> whyUnusable();
}
