package io.dasddp.api.cut;

import io.dasddp.api.Preset;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;

/**
 * A way to make cuts. The engine tries the chosen families in order of falling {@link #priority},
 * and moves to the next only where a cut gains too little, so a cheaper family ranks higher.
 */
public interface CutFamily extends Plugin {
  /** Returns the generator for one training run. */
  CutGenerator generator(Settings settings);

  /** Returns whether it is among the families used under a preset when the user chooses none. */
  default boolean usedByDefault(Preset preset) {
    return false;
  }
}
