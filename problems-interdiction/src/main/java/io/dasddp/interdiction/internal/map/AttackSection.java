package io.dasddp.interdiction.internal.map;

import io.dasddp.api.plugin.Settings;
import io.dasddp.api.report.ReportPage;
import io.dasddp.api.report.ReportSection;
import io.dasddp.api.report.SimulatedPolicy;
import io.dasddp.interdiction.internal.instance.Infrastructure;

/** The section that an interdiction instance adds to a report, above the general ones. */
public record AttackSection(Infrastructure problem) implements ReportSection {
  @Override
  public String id() {
    return "attacks";
  }

  @Override
  public String description() {
    return "Where the attacks fall in each stage";
  }

  @Override
  public int priority() {
    return 30;
  }

  @Override
  public void onSimulation(SimulatedPolicy run, ReportPage page, Settings settings) {
    new AttackMaps(problem, run).addTo(page);
  }
}
