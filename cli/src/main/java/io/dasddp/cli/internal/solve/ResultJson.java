package io.dasddp.cli.internal.solve;

import io.dasddp.api.model.Model;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.cli.internal.console.Text;
import io.dasddp.cli.internal.options.ModelFile;
import io.dasddp.cli.internal.output.Document;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The result file. docs/cli.md describes the format. */
final class ResultJson {
  private static final int FORMAT_VERSION = 1;

  private ResultJson() {}

  static Document of(ModelFile file, Model model, Result result) {
    Optional<Iteration> last = Summary.lastIteration(result);
    Map<String, String> labels = new LinkedHashMap<>();
    for (String state : result.firstStage().keySet()) {
      model.label(state).ifPresent(label -> labels.put(state, label));
    }
    return Document.versioned(FORMAT_VERSION)
        .put("status", Text.word(result.status()))
        .model(model)
        .put("bound", result.bound())
        .put("policyValue", result.policyValue())
        .put("gap", result.gap())
        .put("iterations", last.map(Iteration::number).orElse(0))
        .put("seconds", result.seconds())
        .put("solver", result.settings().get("solver"))
        .put("scheme", result.settings().get("scheme"))
        .put("file", file.path().toString())
        .put("cuts", last.map(Iteration::cuts).orElse(0L))
        .put("lpSolves", last.map(Iteration::lpSolves).orElse(0L))
        .put("milpSolves", last.map(Iteration::milpSolves).orElse(0L))
        .put("estimate", result.estimate().map(ResultJson::estimate).orElse(null))
        .put("firstStage", result.firstStage())
        .put("labels", labels)
        .put("notes", result.notes())
        .put("warnings", file.warnings())
        .put("settings", result.settings())
        .put("history", result.history().stream().map(ResultJson::iteration).toList());
  }

  private static Document estimate(Estimate estimate) {
    return new Document()
        .put("mean", estimate.mean())
        .put("halfWidth", estimate.halfWidth())
        .put("paths", estimate.paths());
  }

  private static Document iteration(Iteration iteration) {
    return new Document()
        .put("iteration", iteration.number())
        .put("bound", iteration.bound())
        .put("policyValue", iteration.policyValue())
        .put("seconds", iteration.seconds());
  }
}
