package io.dasddp.report.internal.page;

import io.dasddp.api.io.ModelSource;
import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.ExtensionPoint;
import io.dasddp.api.plugin.InstalledPlugin;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.report.ReportPage;
import io.dasddp.api.report.ReportSection;
import io.dasddp.api.report.SimulatedPolicy;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The sections of one page by falling priority: those that are plugins, and the source's own. */
final class Sections {
  private record Entry(ReportSection section, Settings settings) {}

  private final List<Entry> entries = new ArrayList<>();
  private final ReportPage page;

  /** Notes on the page each section that cannot be loaded or used. */
  Sections(ModelSource source, TrainingOptions options, ReportPage page) {
    this.page = page;
    source.reportSections().forEach(own -> entries.add(new Entry(own, Settings.defaults(own))));
    for (ExtensionPoint point : Dasddp.plugins(options)) {
      if (point.type().equals(ReportSection.class)) {
        point.failures().forEach(why -> page.note("A section could not be loaded: " + why));
        point.plugins().forEach(this::add);
      }
    }
    entries.sort(
        Comparator.comparing(entry -> entry.section.priority(), Comparator.reverseOrder()));
  }

  void onTraining(Model model, Result result) {
    entries.forEach(entry -> entry.section.onTraining(model, result, page, entry.settings));
  }

  void onSimulation(SimulatedPolicy run) {
    entries.forEach(entry -> entry.section.onSimulation(run, page, entry.settings));
  }

  private void add(InstalledPlugin found) {
    found
        .whyUnusable()
        .ifPresentOrElse(
            why -> page.note("The section " + found.plugin().id() + " was left out: " + why),
            () -> entries.add(new Entry((ReportSection) found.plugin(), found.settings())));
  }
}
