package io.dasddp.tck;

import io.dasddp.api.scheme.Scheme;
import io.dasddp.tck.internal.scheme.SchemeRules;

/**
 * The rules for an approximation scheme. They need {@code dasddp-plugins} and a backend on the test
 * class path.
 */
public abstract class SchemeContract extends PluginContract<Scheme> {
  /** For a subclass, which names its plugin in {@link #plugin}. */
  protected SchemeContract() {
    super(SchemeRules.CHAPTER);
  }
}
