package io.dasddp.api.sampling;

import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;
import java.util.function.Consumer;

/**
 * A way to choose the paths that training follows. It decides where cuts are made, and so how fast
 * the bound moves, but never what the bound means. Users choose one with {@code engine.sampler}.
 */
public interface Sampler extends Plugin {
  /**
   * Starts the sampling of one training run.
   *
   * @param warnings takes one line for each thing in the user's input that is passed over, during
   *     this call
   */
  BranchChances start(Model model, Settings settings, Consumer<String> warnings);
}
