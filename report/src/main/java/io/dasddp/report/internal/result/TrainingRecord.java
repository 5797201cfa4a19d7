package io.dasddp.report.internal.result;

import io.dasddp.api.io.ModelSource;
import io.dasddp.api.model.Model;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.io.json.JsonDocument;
import io.dasddp.io.text.Text;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The result file. docs/cli.md describes the format. */
public final class TrainingRecord {
  private static final int FORMAT_VERSION = 1;

  private TrainingRecord() {}

  public static JsonDocument of(ModelSource source, Result result) {
    Model model = source.model();
    Optional<Iteration> last = result.history().stream().reduce((earlier, later) -> later);
    Map<String, String> labels = new LinkedHashMap<>();
    for (String state : result.firstStage().keySet()) {
      model.label(state).ifPresent(label -> labels.put(state, label));
    }
    return JsonDocument.versioned(FORMAT_VERSION)
        .put("status", Text.word(result.status()))
        .putAll(Fields.model(model))
        .put("bound", result.bound())
        .put("policyValue", result.policyValue())
        .put("gap", result.gap())
        .put("lowerBound", result.lowerBound())
        .put("upperBound", result.upperBound())
        .put("provenGap", result.provenGap())
        .put("stoppedBy", result.stoppedBy().orElse(null))
        .put("iterations", last.map(Iteration::number).orElse(0))
        .put("seconds", result.seconds())
        .put("solver", result.settings().get("solver"))
        .put("scheme", result.settings().get("scheme"))
        .put("file", source.file().map(Path::toString).orElse(null))
        .put("cuts", last.map(Iteration::cuts).orElse(0L))
        .put("lpSolves", last.map(Iteration::lpSolves).orElse(0L))
        .put("milpSolves", last.map(Iteration::milpSolves).orElse(0L))
        .put("estimate", result.estimate().map(TrainingRecord::estimate).orElse(null))
        .put("firstStage", result.firstStage())
        .put("labels", labels)
        .put("notes", result.notes())
        .put("warnings", source.warnings())
        .put("settings", result.settings())
        .put("history", result.history().stream().map(TrainingRecord::iteration).toList());
  }

  private static JsonDocument estimate(Estimate estimate) {
    return new JsonDocument()
        .put("mean", estimate.mean())
        .put("halfWidth", estimate.halfWidth())
        .put("paths", estimate.paths());
  }

  private static JsonDocument iteration(Iteration iteration) {
    return new JsonDocument()
        .put("iteration", iteration.number())
        .put("bound", iteration.bound())
        .put("policyValue", iteration.policyValue())
        .put("seconds", iteration.seconds());
  }
}
