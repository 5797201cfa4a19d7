package io.dasddp.core.spi;

import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;

/** A place where the engine's tasks run. */
public interface Runner extends Plugin {
  /** Starts workers, which the caller closes. */
  <W extends AutoCloseable> Workers<W> start(Site<W> site, Settings settings);
}
