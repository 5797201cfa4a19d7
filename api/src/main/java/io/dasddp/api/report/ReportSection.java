package io.dasddp.api.report;

import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.training.Result;

/**
 * A part of the report on one policy. Every usable section is asked, by falling priority, first
 * about the training and then about the simulation. One with nothing to say adds nothing.
 */
public interface ReportSection extends Plugin {
  /** Adds what it has to say about a training run. A report on a simulation does not ask. */
  default void onTraining(Model model, Result result, ReportPage page, Settings settings) {}

  /** Adds what it has to say about a policy that has followed some paths. */
  default void onSimulation(SimulatedPolicy run, ReportPage page, Settings settings) {}
}
