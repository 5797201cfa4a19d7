package io.dasddp.tck;

import io.dasddp.api.milp.MilpBackend;
import io.dasddp.tck.internal.backend.BackendRules;

/** The rules for a MILP backend. They need no other plugin. */
public abstract class BackendContract extends PluginContract<MilpBackend> {
  /** For a subclass, which names its plugin in {@link #plugin}. */
  protected BackendContract() {
    super(BackendRules.CHAPTER);
  }
}
