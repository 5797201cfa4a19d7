package io.dasddp.tck;

import io.dasddp.api.sampling.Sampler;
import io.dasddp.tck.internal.sampling.SamplerRules;

/**
 * The rules for a sampler. They need {@code dasddp-plugins} and a backend on the test class path.
 */
public abstract class SamplerContract extends PluginContract<Sampler> {
  /** For a subclass, which names its plugin in {@link #plugin}. */
  protected SamplerContract() {
    super(SamplerRules.CHAPTER);
  }
}
