package io.dasddp.cli.internal.policy;

import io.dasddp.api.training.Result;
import io.dasddp.api.training.SweepPoint;
import io.dasddp.cli.internal.console.Text;
import io.dasddp.cli.internal.console.Words;
import io.dasddp.cli.internal.output.Csv;
import io.dasddp.cli.internal.output.Document;
import io.dasddp.cli.internal.paths.PathSource;
import io.dasddp.cli.internal.report.Comparison;
import java.util.ArrayList;
import java.util.List;

/** The figures of compared policies, as JSON and as CSV. */
final class SweepRecord {
  private static final int FORMAT_VERSION = 1;

  private record Entry(Comparison comparison, SweepPoint point, PathSource source) {
    Document figures() {
      Result result = point.result();
      String title = comparison.title();
      return (title.isEmpty() ? new Document() : new Document().put("experiment", title))
          .model(comparison.model())
          .put("attitude", Text.word(point.options().attitude()))
          .put("radius", point.options().radius())
          .put("status", Text.word(result.status()))
          .put("bound", result.bound())
          .put("policyValue", result.policyValue())
          .put("seconds", result.seconds())
          .put("source", source.id())
          .statistics(point.simulation());
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  void add(Comparison comparison, PathSource source) {
    comparison.points().forEach(point -> entries.add(new Entry(comparison, point, source)));
  }

  Document json(boolean stopped) {
    List<Document> points = new ArrayList<>();
    for (Entry entry : entries) {
      Result result = entry.point.result();
      points.add(
          entry
              .figures()
              .put("firstStage", result.firstStage())
              .put("settings", result.settings()));
    }
    return Document.versioned(FORMAT_VERSION)
        .put("status", stopped ? "interrupted" : "complete")
        .put("points", points);
  }

  String csv() {
    StringBuilder text = new StringBuilder();
    for (Entry entry : entries) {
      Document row =
          entry
              .figures()
              .put("firstStage", Words.states(entry.point.result().firstStage()))
              .put("formatVersion", FORMAT_VERSION);
      if (text.isEmpty()) {
        text.append(Csv.row(row.fields().keySet().toArray()));
      }
      text.append(Csv.row(row.fields().values().toArray()));
    }
    return text.toString();
  }
}
