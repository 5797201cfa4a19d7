package io.dasddp.tck;

import io.dasddp.api.cut.CutFamily;
import io.dasddp.tck.internal.cut.CutRules;

/**
 * The rules for a cut family. They need {@code dasddp-plugins} and a backend on the test class
 * path.
 */
public abstract class CutFamilyContract extends PluginContract<CutFamily> {
  /** For a subclass, which names its plugin in {@link #plugin}. */
  protected CutFamilyContract() {
    super(CutRules.CHAPTER);
  }
}
