package io.dasddp.api.training;

import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;
import java.util.List;

/** A reason to end training as {@link Status#STALLED}. Every usable rule that is found applies. */
public interface StoppingRule extends Plugin {
  /**
   * Returns whether to stop. It runs on the training thread after each iteration, the last listed.
   */
  boolean stops(List<Iteration> history, Settings settings);
}
