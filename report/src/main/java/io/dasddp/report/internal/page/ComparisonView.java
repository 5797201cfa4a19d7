package io.dasddp.report.internal.page;

import io.dasddp.api.Attitude;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.Simulation;
import io.dasddp.api.report.Comparison;
import io.dasddp.api.report.Markup;
import io.dasddp.api.training.SweepPoint;
import io.dasddp.io.text.Text;
import io.dasddp.io.text.TextTable;
import io.dasddp.io.text.Words;
import io.dasddp.report.internal.chart.Axis;
import io.dasddp.report.internal.chart.Plot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts and the table of a comparison. */
public final class ComparisonView {
  private static final List<Integer> TAILS = List.of(5, 10, 90, 95);
  private static final int MOST_CHARACTERS = 40;

  private final String title;
  private final Model model;
  private final List<SweepPoint> points;
  private final String paths;

  public ComparisonView(Comparison comparison) {
    this.title = comparison.title();
    this.model = comparison.model();
    this.points = comparison.points();
    this.paths = Words.counted(points.get(0).simulation().paths(), comparison.paths());
  }

  /** Returns the table as plain text, under the title and the paths. */
  public String text() {
    TextTable table = new TextTable(3);
    rows().forEach(table::row);
    return (title.isEmpty() ? "" : title + "\n") + "On " + paths + ":\n" + table;
  }

  /** Returns a header, and a row for each policy. */
  private List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Attitude",
            "Radius",
            "Status",
            "Bound",
            "Mean",
            "+/-",
            "P5",
            "P10",
            "P90",
            "P95",
            "Seconds",
            "First stage"));
    for (SweepPoint point : points) {
      List<String> row = new ArrayList<>();
      Collections.addAll(
          row,
          style(point),
          Text.number(point.options().radius()),
          Text.word(point.result().status()),
          Words.figure(point.result().bound()),
          Words.figure(point.simulation().mean()),
          Words.margin(point.simulation()));
      TAILS.forEach(percent -> row.add(Words.figure(point.simulation().percentile(percent))));
      row.add(Text.fixed(point.result().seconds(), 1));
      String first = Words.states(point.result().firstStage());
      row.add(
          first.length() > MOST_CHARACTERS ? first.substring(0, MOST_CHARACTERS) + "..." : first);
      rows.add(row);
    }
    return rows;
  }

  /** Adds the curves, the spreads and the table. */
  public void addTo(HtmlPage page) {
    String prefix = title.isEmpty() ? "" : title + ". ";
    List<Markup> curves = new ArrayList<>();
    curves.add(curve("Mean", point -> point.simulation().mean()));
    TAILS.forEach(
        p -> curves.add(curve(Words.percentile(p), point -> point.simulation().percentile(p))));
    curves.add(3, curve(Words.bound(model) + " in training", point -> point.result().bound()));
    page.section(
        prefix + "Results against the radius",
        "Every policy follows the same "
            + paths
            + ". Radii are evenly spaced, and each panel has its own scale. "
            + Words.better(model),
        Markup.columns(3, curves));
    page.section(
        prefix + "Each policy",
        "In the table, +/- is half the mean's 95% confidence interval and P5 is the 5th percentile.",
        spreads(),
        Markup.table(rows()));
  }

  private Markup curve(String caption, ToDoubleFunction<SweepPoint> value) {
    List<Double> radii =
        points.stream().map(point -> point.options().radius()).distinct().sorted().toList();
    Plot plot =
        new Plot(
            350,
            240,
            Axis.categories("Radius", radii.stream().map(Text::number).toList()),
            Axis.covering(Words.total(model), points.stream().mapToDouble(value)));
    List<SweepPoint> neutral = under(Attitude.NEUTRAL);
    neutral.forEach(
        point ->
            plot.key("neutral dashed", "neutral")
                .level("neutral dashed", value.applyAsDouble(point)));
    for (Attitude attitude : List.of(Attitude.ROBUST, Attitude.RECEPTIVE)) {
      List<SweepPoint> line = Stream.concat(neutral.stream(), under(attitude).stream()).toList();
      if (line.size() > neutral.size()) {
        plot.key(Text.word(attitude), Text.word(attitude))
            .line(
                Text.word(attitude),
                line.stream()
                    .mapToDouble(point -> radii.indexOf(point.options().radius()))
                    .toArray(),
                line.stream().mapToDouble(value).toArray());
      }
    }
    for (SweepPoint point : points) {
      double y = value.applyAsDouble(point);
      plot.dot(
          style(point),
          radii.indexOf(point.options().radius()),
          y,
          name(point) + ": " + Words.figure(y));
    }
    return plot.figure(caption);
  }

  private Markup spreads() {
    List<Axis.Tick> names =
        IntStream.range(0, points.size())
            .mapToObj(k -> new Axis.Tick(-k, name(points.get(k))))
            .toList();
    Plot plot =
        new Plot(
            1060,
            64 + 24.0 * points.size(),
            Axis.covering(
                Words.total(model),
                points.stream()
                    .map(SweepPoint::simulation)
                    .flatMapToDouble(
                        s -> DoubleStream.of(s.percentile(5), s.mean(), s.percentile(95)))),
            new Axis("Policy", 0.3 - points.size(), 0.5, names));
    for (int k = 0; k < points.size(); k++) {
      Simulation totals = points.get(k).simulation();
      String style = style(points.get(k));
      plot.segment(style, totals.percentile(5), -k, totals.percentile(95), -k)
          .box(
              style,
              totals.percentile(25),
              -k - 0.3,
              totals.percentile(75),
              -k + 0.3,
              name(points.get(k)))
          .dot("hollow", totals.mean(), -k, "Mean " + Words.figure(totals.mean()));
    }
    return plot.figure(
        "The mean (dot), the middle half (box) and the 5th to the 95th percentile (line)");
  }

  private List<SweepPoint> under(Attitude attitude) {
    return points.stream().filter(point -> point.options().attitude() == attitude).toList();
  }

  private static String style(SweepPoint point) {
    return Text.word(point.options().attitude());
  }

  private static String name(SweepPoint point) {
    return Words.policy(point.options());
  }
}
