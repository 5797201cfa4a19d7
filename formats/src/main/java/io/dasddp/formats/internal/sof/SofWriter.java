package io.dasddp.formats.internal.sof;

import com.fasterxml.jackson.core.JsonGenerator;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Stage;
import io.dasddp.io.json.JsonFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a model as StochOptFormat 1.0, with one node and one subproblem for each stage. */
public final class SofWriter {
  /** Keys for what the format has no place for. MathOptFormat lets other readers ignore them. */
  static final String COST_TO_GO_BOUND = "dasddp_cost_to_go_bound";

  static final String LABEL = "dasddp_label";

  private final Model model;
  private final JsonGenerator json;

  private SofWriter(Model model, JsonGenerator json) {
    this.model = model;
    this.json = json;
  }

  public static void write(Model model, Path file) {
    JsonFiles.write(file, json -> new SofWriter(model, json).write());
  }

  private void write() throws IOException {
    Map<String, Double> initial = new LinkedHashMap<>();
    Stage first = model.stages().get(0);
    model
        .stages()
        .forEach(stage -> stage.outgoing().forEach(state -> initial.put(state.name(), 0.0)));
    for (int i = 0; i < first.incoming().size(); i++) {
      initial.put(first.incomingNames().get(i), first.incoming().get(i).domain().lower());
    }
    json.writeStartObject();
    version(0);
    json.writeStringField("name", model.name());
    json.writeObjectFieldStart("root");
    numbers(json, "state_variables", initial);
    numbers(json, "successors", Map.of("1", 1.0));
    json.writeEndObject();
    json.writeObjectFieldStart("nodes");
    for (Stage stage : model.stages()) {
      node(stage);
    }
    json.writeEndObject();
    json.writeObjectFieldStart("subproblems");
    for (Stage stage : model.stages()) {
      subproblem(stage, new SofSubproblem(stage, initial.keySet()));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  static void numbers(JsonGenerator json, String key, Map<String, Double> values)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, Double> value : values.entrySet()) {
      json.writeNumberField(value.getKey(), value.getValue());
    }
    json.writeEndObject();
  }

  /** Returns a random vector by name. */
  static Map<String, Double> named(Distribution distribution, double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int k = 0; k < values.length; k++) {
      named.put(distribution.names().get(k), values[k]);
    }
    return named;
  }

  private void version(int minor) throws IOException {
    json.writeObjectFieldStart("version");
    json.writeNumberField("major", 1);
    json.writeNumberField("minor", minor);
    json.writeEndObject();
  }

  private void node(Stage stage) throws IOException {
    json.writeObjectFieldStart(Integer.toString(stage.number()));
    json.writeStringField("subproblem", Integer.toString(stage.number()));
    if (stage.number() < model.stages().size()) {
      numbers(json, "successors", Map.of(Integer.toString(stage.number() + 1), 1.0));
    }
    Distribution distribution = stage.distribution();
    json.writeArrayFieldStart("realizations");
    for (int i = 0; i < distribution.size(); i++) {
      json.writeStartObject();
      json.writeNumberField("probability", distribution.probability(i));
      numbers(json, "support", named(distribution, distribution.values(i)));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void subproblem(Stage stage, SofSubproblem subproblem) throws IOException {
    json.writeObjectFieldStart(Integer.toString(stage.number()));
    json.writeObjectFieldStart("state_variables");
    for (Map.Entry<String, SofSubproblem.Pair> state : subproblem.states.entrySet()) {
      json.writeObjectFieldStart(state.getKey());
      json.writeStringField("in", state.getValue().in());
      json.writeStringField("out", state.getValue().out());
      json.writeEndObject();
    }
    json.writeEndObject();
    List<String> randoms = stage.distribution().names();
    json.writeFieldName("random_variables");
    json.writeArray(randoms.toArray(String[]::new), 0, randoms.size());
    json.writeObjectFieldStart("subproblem");
    version(2);
    if (stage.costToGoBound().isPresent()) {
      json.writeNumberField(COST_TO_GO_BOUND, stage.costToGoBound().getAsDouble());
    }
    new ProgramWriter(json, subproblem, randoms).write(model, stage);
    json.writeEndObject();
    json.writeEndObject();
  }
}
