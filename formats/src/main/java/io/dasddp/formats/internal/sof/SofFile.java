package io.dasddp.formats.internal.sof;

import io.dasddp.api.io.InputFile;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Expression;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.api.policy.Decision;
import io.dasddp.api.policy.SamplePath;
import io.dasddp.formats.internal.Probabilities;
import io.dasddp.io.json.Json;
import io.dasddp.io.json.JsonFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A StochOptFormat file that has been read: its model, and how the file's names map into it. */
final class SofFile {
  private final Json document;
  private final List<SofNode> nodes;
  private final List<Map<String, Expression>> meanings = new ArrayList<>();
  private final Model model;

  private SofFile(Path file, Consumer<String> warnings) {
    document = JsonFiles.read(file, warnings);
    Json version = document.get("version");
    double major = version.get("major").number();
    if (major != 0 && major != 1) {
      throw version.refusal("only versions 0.x and 1.x of StochOptFormat can be read");
    }
    nodes = SofNode.line(document, warnings);
    String name =
        document
            .find("name")
            .map(Json::text)
            .orElseGet(
                () ->
                    String.valueOf(file.getFileName())
                        .replaceFirst("(?i)(\\.sof)?(\\.json)?(\\.gz)?$", ""));
    Model.Builder builder = maximizes(nodes) ? Model.maximize(name) : Model.minimize(name);
    Map<String, Json> initial = document.get("root").get("state_variables").members();
    for (SofNode node : nodes) {
      node.program()
          .blame(
              () ->
                  builder.stage(
                      stage ->
                          meanings.add(
                              new StageReader(node, node.distribution(warnings), stage)
                                  .read(initial))));
      for (Json variable : node.program().items("variables")) {
        if (meanings.get(meanings.size() - 1).get(variable.get("name").text())
            instanceof Variable own) {
          variable
              .find(SofWriter.LABEL)
              .ifPresent(label -> builder.label(own.name(), label.text()));
        }
      }
    }
    model = builder.build();
  }

  static SofFile read(Path file, Consumer<String> warnings) {
    return InputFile.withinMemory(file, () -> new SofFile(file, warnings));
  }

  private static boolean maximizes(List<SofNode> nodes) {
    Set<String> senses = new HashSet<>();
    for (SofNode node : nodes) {
      Json sense = node.program().get("objective").get("sense");
      if (!Set.of("min", "max", "feasibility").contains(sense.text())) {
        throw sense.refusal("it must be 'min', 'max' or 'feasibility'");
      }
      senses.add(sense.text());
      if (senses.contains("min") && senses.contains("max")) {
        throw sense.refusal("an earlier stage has the opposite sense; use one sense throughout");
      }
    }
    return senses.contains("max");
  }

  Model model() {
    return model;
  }

  /** Returns a stage's objective as its subproblem states it, without the discount. */
  double objective(int stage, Decision decision) {
    return decision.objective() / nodes.get(stage - 1).discount();
  }

  /** Returns the value of every variable of a stage's subproblem, under the file's names. */
  Map<String, Double> primal(int stage, Decision decision, Map<String, Double> outcome) {
    Map<String, Double> primal = new LinkedHashMap<>();
    meanings
        .get(stage - 1)
        .forEach(
            (name, meaning) -> {
              Double value =
                  meaning instanceof Variable variable
                      ? decision.variables().get(variable.name())
                      : outcome.get(name);
              // A parameter is a constant of the model, and so has no value here.
              if (value != null) {
                primal.put(name, value);
              }
            });
    return primal;
  }

  List<SamplePath> validationScenarios() {
    List<Map<String, Double>> constants =
        model.stages().stream().map(stage -> constants(stage.distribution())).toList();
    List<SamplePath> scenarios = new ArrayList<>();
    for (Json path : document.items("validation_scenarios")) {
      scenarios.add(scenario(path, 1, constants));
    }
    for (Json test : document.items("test_scenarios")) {
      double weight = Math.max(Double.MIN_NORMAL, Probabilities.of(test.get("probability")));
      scenarios.add(scenario(test.get("scenario"), weight, constants));
    }
    if (scenarios.isEmpty()) {
      throw document.refusal("it has no validation scenarios; add some, or sample paths instead");
    }
    return scenarios;
  }

  private SamplePath scenario(Json path, double weight, List<Map<String, Double>> constants) {
    List<Json> steps = path.items();
    if (steps.size() != nodes.size()) {
      throw path.refusal("it visits " + steps.size() + " nodes; it must visit all " + nodes.size());
    }
    double[][] values = new double[steps.size()][];
    for (int t = 0; t < values.length; t++) {
      String expected = nodes.get(t).json().key();
      if (!steps.get(t).get("node").text().equals(expected)) {
        throw steps.get(t).refusal("the node in this place must be '" + expected + "'");
      }
      values[t] =
          SofNode.support(
              steps.get(t), model.stages().get(t).distribution().names(), constants.get(t));
    }
    return new SamplePath(weight, values);
  }

  /** Returns the random variables that have one value in all outcomes. */
  private static Map<String, Double> constants(Distribution distribution) {
    Map<String, Double> constants = new HashMap<>();
    for (int i = 0; i < distribution.size(); i++) {
      double[] values = distribution.values(i);
      for (int k = 0; k < values.length; k++) {
        double value = values[k];
        String name = distribution.names().get(k);
        if (i == 0) {
          constants.put(name, value);
        } else if (constants.getOrDefault(name, value) != value) {
          constants.remove(name);
        }
      }
    }
    return constants;
  }
}
