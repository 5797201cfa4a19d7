package io.dasddp.tck;

import io.dasddp.api.ambiguity.AmbiguitySet;
import io.dasddp.tck.internal.ambiguity.SetRules;

/** The rules for an ambiguity set. They need no backend. */
public abstract class AmbiguitySetContract extends PluginContract<AmbiguitySet> {
  /** For a subclass, which names its plugin in {@link #plugin}. */
  protected AmbiguitySetContract() {
    super(SetRules.CHAPTER);
  }
}
