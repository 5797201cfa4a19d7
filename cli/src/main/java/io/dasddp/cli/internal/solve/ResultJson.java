package io.dasddp.cli.internal.solve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.dasddp.api.io.OutputFile;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Sense;
import io.dasddp.api.training.Estimate;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.Result;
import io.dasddp.cli.internal.console.Text;
import io.dasddp.cli.internal.options.ModelFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The result file. */
record ResultJson(ModelFile file, Model model, Result result) implements OutputFile.Content {
  private static final int FORMAT_VERSION = 1;

  @Override
  public void writeTo(OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withObjectEmptySeparator("")
                      .withArrayEmptySeparator(""))
              .withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE));
      json.writeStartObject();
      headline(json);
      estimate(json);
      firstStage(json);
      texts(json, "notes", result.notes());
      texts(json, "warnings", file.warnings());
      json.writeObjectFieldStart("settings");
      for (Map.Entry<String, String> setting : result.settings().entrySet()) {
        json.writeStringField(setting.getKey(), setting.getValue());
      }
      json.writeEndObject();
      history(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void headline(JsonGenerator json) throws IOException {
    Optional<Iteration> last = Summary.lastIteration(result);
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    json.writeStringField("status", Text.word(result.status()));
    json.writeStringField("sense", result.sense() == Sense.MINIMIZE ? "min" : "max");
    number(json, "bound", result.bound());
    number(json, "policyValue", result.policyValue().orElse(Double.NaN));
    number(json, "gap", result.gap().orElse(Double.NaN));
    json.writeNumberField("iterations", last.map(Iteration::number).orElse(0));
    number(json, "seconds", result.seconds());
    json.writeStringField("solver", result.settings().get("solver"));
    json.writeStringField("scheme", result.settings().get("scheme"));
    json.writeStringField("model", model.name());
    json.writeStringField("file", file.path().toString());
    json.writeNumberField("cuts", last.map(Iteration::cuts).orElse(0L));
    json.writeNumberField("lpSolves", last.map(Iteration::lpSolves).orElse(0L));
    json.writeNumberField("milpSolves", last.map(Iteration::milpSolves).orElse(0L));
  }

  private void estimate(JsonGenerator json) throws IOException {
    if (result.estimate().isEmpty()) {
      json.writeNullField("estimate");
      return;
    }
    Estimate estimate = result.estimate().get();
    json.writeObjectFieldStart("estimate");
    number(json, "mean", estimate.mean());
    number(json, "halfWidth", estimate.halfWidth());
    json.writeNumberField("paths", estimate.paths());
    json.writeEndObject();
  }

  private void firstStage(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("firstStage");
    for (Map.Entry<String, Double> state : result.firstStage().entrySet()) {
      number(json, state.getKey(), state.getValue());
    }
    json.writeEndObject();
    json.writeObjectFieldStart("labels");
    for (String state : result.firstStage().keySet()) {
      Optional<String> label = model.label(state);
      if (label.isPresent()) {
        json.writeStringField(state, label.get());
      }
    }
    json.writeEndObject();
  }

  private void history(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("history");
    for (Iteration iteration : result.history()) {
      json.writeStartObject();
      json.writeNumberField("iteration", iteration.number());
      number(json, "bound", iteration.bound());
      number(json, "policyValue", iteration.policyValue().orElse(Double.NaN));
      number(json, "seconds", iteration.seconds());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void texts(JsonGenerator json, String name, List<String> all) throws IOException {
    json.writeFieldName(name);
    json.writeArray(all.toArray(String[]::new), 0, all.size());
  }

  private static void number(JsonGenerator json, String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(name, value + 0.0);
    } else {
      json.writeNullField(name);
    }
  }
}
