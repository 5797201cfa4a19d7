package io.dasddp.api.plugin;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An extension that {@link java.util.ServiceLoader} finds. A provider is a public class with a
 * public constructor without arguments, listed in {@code META-INF/services} under the name of the
 * extension interface that it implements. Its constructor is cheap, it holds no state of a run, and
 * its methods may be called from any thread.
 */
public interface Plugin {
  /** Returns the name that users choose it by: letters, digits and hyphens. */
  String id();

  /** Returns one line that says what it is. */
  String description();

  /** Returns the settings that users may give as {@code ID.KEY=VALUE}. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** Returns what it can do and what it needs. The compatibility kit checks each claim. */
  default Set<Capability> capabilities() {
    return Set.of();
  }

  /** Returns its rank when the user makes no choice: the highest that fits is taken. */
  default int priority() {
    return 0;
  }

  /**
   * Returns why it cannot run here, with a remedy, or nothing if it can. This may load native code,
   * and is called only when the plugin is listed or about to be chosen.
   */
  default Optional<String> whyUnusable(Settings settings) {
    return Optional.empty();
  }
}
