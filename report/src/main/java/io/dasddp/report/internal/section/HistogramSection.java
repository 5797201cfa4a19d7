package io.dasddp.report.internal.section;

import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.policy.Simulation;
import io.dasddp.api.report.Markup;
import io.dasddp.api.report.ReportPage;
import io.dasddp.api.report.ReportSection;
import io.dasddp.api.report.SimulatedPolicy;
import io.dasddp.io.text.Text;
import io.dasddp.io.text.Words;
import io.dasddp.report.internal.chart.Axis;
import io.dasddp.report.internal.chart.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** The distribution of a policy's total over simulated paths. */
public final class HistogramSection implements ReportSection {
  /** For ServiceLoader. */
  public HistogramSection() {}

  @Override
  public String id() {
    return "histogram";
  }

  @Override
  public String description() {
    return "The distribution of the total over simulated paths";
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public void onSimulation(SimulatedPolicy run, ReportPage page, Settings settings) {
    Model model = run.policy().model();
    Simulation simulation = run.simulation();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Statistic", Words.total(model)));
    rows.add(List.of("Mean", Words.figure(simulation.mean())));
    for (int percent : Words.PERCENTS) {
      rows.add(List.of(Words.percentile(percent), Words.figure(simulation.percentile(percent))));
    }
    page.section(
        "Distribution of the " + Words.total(model).toLowerCase(Locale.ROOT),
        "The policy followed along " + run.paths() + ". " + Words.better(model),
        new Markup()
            .open("div", "class", "columns aside")
            .add(plot(model, simulation))
            .add(Markup.table(rows)));
  }

  private static Markup plot(Model model, Simulation simulation) {
    double least = simulation.percentile(0);
    double greatest = simulation.percentile(100);
    double wanted = Math.max(12, Math.min(50, 1.5 * Math.sqrt((double) simulation.paths())));
    double step =
        Axis.roundStep(Math.max(greatest - least, 1e-6 * Math.max(1, Math.abs(least))) / wanted);
    // Solver noise must not move a round total across the edge of a bar.
    double slack = 1e-6 * step;
    double start = Math.floor((least + slack) / step) * step;
    double[] shares = new double[(int) ((greatest + slack - start) / step) + 1];
    double[] below = new double[shares.length + 1];
    Arrays.setAll(below, k -> percentBelow(simulation, start + k * step - slack));
    Arrays.setAll(shares, k -> below[k + 1] - below[k]);
    Plot plot =
        new Plot(
            740,
            300,
            Axis.covering(
                Words.total(model),
                DoubleStream.of(start - step, start + (shares.length + 1) * step)),
            Axis.covering(
                "Share of paths (%)",
                DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(shares))));
    for (int k = 0; k < shares.length; k++) {
      double from = start + k * step;
      String tooltip =
          Text.number(from)
              + " up to "
              + Text.number(from + step)
              + ": "
              + Text.fixed(shares[k], 2)
              + "%";
      plot.box("main", from + 0.04 * step, 0, from + 0.96 * step, shares[k], tooltip);
    }
    return plot.key("accent", "Mean")
        .upright("accent", simulation.mean())
        .key("neutral dashed", "5th and 95th percentiles")
        .upright("neutral dashed", simulation.percentile(5))
        .upright("neutral dashed", simulation.percentile(95))
        .figure("Totals of " + Text.count(simulation.paths(), "path"));
  }

  /** Inverts the percentiles, so that no path has to be kept. */
  private static double percentBelow(Simulation simulation, double total) {
    double low = 0;
    double high = 100;
    while (high - low > 1e-4) {
      double middle = (low + high) / 2;
      if (simulation.percentile(middle) < total) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.round(low * 1e3) / 1e3;
  }
}
