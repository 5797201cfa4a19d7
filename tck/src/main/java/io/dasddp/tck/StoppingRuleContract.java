package io.dasddp.tck;

import io.dasddp.api.training.StoppingRule;
import io.dasddp.tck.internal.stopping.StoppingRules;

/** The rules for a stopping rule. Turn it on in {@link #settings}. */
public abstract class StoppingRuleContract extends PluginContract<StoppingRule> {
  /** For a subclass, which names its plugin in {@link #plugin}. */
  protected StoppingRuleContract() {
    super(StoppingRules.CHAPTER);
  }
}
