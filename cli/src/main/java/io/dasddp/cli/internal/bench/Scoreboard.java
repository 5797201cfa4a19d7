package io.dasddp.cli.internal.bench;

import io.dasddp.cli.internal.bench.Measurement.Check;
import io.dasddp.io.table.Csv;
import io.dasddp.io.text.Text;
import io.dasddp.io.text.TextTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The measurements of a benchmark, as tables and as CSV. */
final class Scoreboard {
  private static final int FORMAT_VERSION = 1;

  /** One solve; {@code run} counts the solves of its JVM from 1. */
  private record Entry(Case problem, String configuration, int run, Measurement result) {
    Check check() {
      return result.against(problem.optimum());
    }

    String verdict() {
      return check() == Check.NONE ? "" : check() == Check.WRONG ? "WRONG" : Text.word(check());
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  void add(Case problem, Configuration configuration, List<Measurement> results) {
    for (int k = 0; k < results.size(); k++) {
      entries.add(new Entry(problem, configuration.name(), k + 1, results.get(k)));
    }
  }

  /** Returns whether no solve failed and none contradicts a known optimum. */
  boolean clean() {
    return entries.stream()
        .noneMatch(e -> e.check() == Check.WRONG || e.result.status().equals(Measurement.FAILED));
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n\n").add(runs().toString()).add(totals().toString());
    entries.stream()
        .filter(entry -> !entry.result.message().isEmpty())
        .forEach(
            e -> text.add(e.problem.name() + ", " + e.configuration + ": " + e.result.message()));
    return text.toString();
  }

  String csv() {
    StringBuilder csv =
        new StringBuilder(
            Csv.row(
                "instance",
                "configuration",
                "run",
                "status",
                "check",
                "optimum",
                "bound",
                "gap",
                "seconds",
                "iterations",
                "lpSolves",
                "milpSolves",
                "peakMiB",
                "residentMiB",
                "message",
                "formatVersion"));
    for (Entry entry : entries) {
      Measurement m = entry.result;
      csv.append(
          Csv.row(
              entry.problem.name(),
              entry.configuration,
              entry.run,
              m.status(),
              entry.verdict(),
              entry.problem.optimum().orElse(Double.NaN),
              m.bound(),
              m.gap(),
              m.seconds(),
              m.iterations(),
              m.lpSolves(),
              m.milpSolves(),
              m.peakMegabytes(),
              m.megabytes(),
              m.message(),
              FORMAT_VERSION));
    }
    return csv.toString();
  }

  /** Of repeated solves it shows the first, the last and those numbered by a power of two. */
  private TextTable runs() {
    TextTable table =
        new TextTable(4)
            .row(
                "instance",
                "configuration",
                "status",
                "check",
                "run",
                "bound",
                "gap",
                "seconds",
                "iterations",
                "LPs",
                "MILPs",
                "peak MiB");
    for (int k = 0; k < entries.size(); k++) {
      Entry entry = entries.get(k);
      Measurement m = entry.result;
      boolean last = k + 1 == entries.size() || entries.get(k + 1).run == 1;
      if (last || Integer.bitCount(entry.run) == 1 || entry.check() == Check.WRONG) {
        table.row(
            entry.problem.name(),
            entry.configuration,
            m.status(),
            entry.verdict(),
            Integer.toString(entry.run),
            Text.number(m.bound()),
            Text.percent(OptionalDouble.of(m.gap())),
            Text.fixed(m.seconds(), 2),
            Text.fixed(m.iterations(), 0),
            Text.fixed(m.lpSolves(), 0),
            Text.fixed(m.milpSolves(), 0),
            Text.fixed(m.peakMegabytes(), 0));
      }
    }
    return table;
  }

  private TextTable totals() {
    Map<String, List<Entry>> groups =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    Entry::configuration, LinkedHashMap::new, Collectors.toList()));
    TextTable table =
        new TextTable(1)
            .row("configuration", "optimal", "seconds", "ratio", "LPs", "MILPs", "peak MiB");
    List<Entry> first = groups.values().stream().findFirst().orElse(List.of());
    groups.forEach(
        (name, group) ->
            table.row(
                name,
                group.stream().filter(e -> e.result.optimal()).count() + "/" + group.size(),
                Text.fixed(sum(group, Measurement::seconds), 2),
                Text.fixed(sharedSeconds(group, first) / sharedSeconds(first, group), 2),
                Text.fixed(sum(group, Measurement::lpSolves), 0),
                Text.fixed(sum(group, Measurement::milpSolves), 0),
                Text.fixed(known(group, Measurement::peakMegabytes).max().orElse(Double.NaN), 0)));
    return table;
  }

  /** A ratio counts only the solves that both sides made, so that a refusal does not look fast. */
  private static double sharedSeconds(List<Entry> group, List<Entry> other) {
    Set<List<Object>> made =
        other.stream()
            .filter(entry -> !Double.isNaN(entry.result.seconds()))
            .map(entry -> List.<Object>of(entry.problem, entry.run))
            .collect(Collectors.toSet());
    return sum(
        group.stream().filter(e -> made.contains(List.<Object>of(e.problem, e.run))).toList(),
        Measurement::seconds);
  }

  private static double sum(List<Entry> group, ToDoubleFunction<Measurement> figure) {
    return known(group, figure).sum();
  }

  private static DoubleStream known(List<Entry> group, ToDoubleFunction<Measurement> figure) {
    return group.stream().map(Entry::result).mapToDouble(figure).filter(Double::isFinite);
  }
}
