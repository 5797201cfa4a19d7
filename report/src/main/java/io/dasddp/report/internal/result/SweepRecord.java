package io.dasddp.report.internal.result;

import io.dasddp.api.report.Comparison;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.SweepPoint;
import io.dasddp.io.json.JsonDocument;
import io.dasddp.io.table.Csv;
import io.dasddp.io.text.Text;
import io.dasddp.io.text.Words;
import java.util.ArrayList;
import java.util.List;

/** The figures of compared policies, as JSON and as CSV. */
public final class SweepRecord {
  private static final int FORMAT_VERSION = 1;

  private record Entry(Comparison comparison, SweepPoint point) {
    JsonDocument figures() {
      Result result = point.result();
      String title = comparison.title();
      return (title.isEmpty() ? new JsonDocument() : new JsonDocument().put("experiment", title))
          .putAll(Fields.model(comparison.model()))
          .put("attitude", Text.word(point.options().attitude()))
          .put("radius", point.options().radius())
          .put("status", Text.word(result.status()))
          .put("bound", result.bound())
          .put("policyValue", result.policyValue())
          .put("seconds", result.seconds())
          .put("source", comparison.paths().origin())
          .putAll(Fields.statistics(point.simulation()));
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  public SweepRecord(List<Comparison> comparisons) {
    for (Comparison comparison : comparisons) {
      comparison.points().forEach(point -> entries.add(new Entry(comparison, point)));
    }
  }

  public JsonDocument json(boolean interrupted) {
    List<JsonDocument> points = new ArrayList<>();
    for (Entry entry : entries) {
      Result result = entry.point.result();
      points.add(
          entry
              .figures()
              .put("firstStage", result.firstStage())
              .put("settings", result.settings()));
    }
    return JsonDocument.versioned(FORMAT_VERSION)
        .put("status", Fields.status(interrupted))
        .put("points", points);
  }

  public String csv() {
    StringBuilder text = new StringBuilder();
    for (Entry entry : entries) {
      JsonDocument row =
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
