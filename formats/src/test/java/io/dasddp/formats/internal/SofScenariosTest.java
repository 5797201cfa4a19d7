package io.dasddp.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.io.ModelSource;
import io.dasddp.api.policy.SamplePath;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.formats.StochOptFormat;
import io.dasddp.io.json.Json;
import io.dasddp.io.json.JsonFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Validation scenarios and result files, on a stall that buys at 1 and sells at 3. */
class SofScenariosTest {
  private static final String BUY =
      """
      "state_variables": {"x": {"in": "before", "out": "stock"}},
      "subproblem": {
        "variables": [{"name": "before"}, {"name": "stock"}],
        "objective": {"sense": "min", "function": {"type": "Variable", "name": "stock"}},
        "constraints": [{"function": {"type": "Variable", "name": "stock"},
                         "set": {"type": "Interval", "lower": 0, "upper": 10}}]}
      """;
  private static final String SELL =
      """
      "state_variables": {"x": {"in": "stock", "out": "left"}},
      "random_variables": ["demand", "price"],
      "subproblem": {
        "variables": [{"name": "stock"}, {"name": "left"}, {"name": "sold"}, {"name": "demand"}, {"name": "price"}],
        "objective": {"sense": "min", "function": {"type": "ScalarQuadraticFunction", "constant": 0,
          "affine_terms": [],
          "quadratic_terms": [{"coefficient": -1, "variable_1": "price", "variable_2": "sold"}]}},
        "constraints": [
          {"function": {"type": "Variable", "name": "left"}, "set": {"type": "EqualTo", "value": 0}},
          {"function": {"type": "Variable", "name": "sold"}, "set": {"type": "GreaterThan", "lower": 0}},
          {"function": {"type": "ScalarAffineFunction", "constant": 0, "terms": [
             {"variable": "sold", "coefficient": 1}, {"variable": "stock", "coefficient": -1}]},
           "set": {"type": "LessThan", "upper": 0}},
          {"function": {"type": "ScalarAffineFunction", "constant": 0, "terms": [
             {"variable": "sold", "coefficient": 1}, {"variable": "demand", "coefficient": -1}]},
           "set": {"type": "LessThan", "upper": 0}}]}
      """;
  private static final String OUTCOMES =
      """
      "realizations": [{"probability": 0.5, "support": {"demand": 2, "price": 3}},
                       {"probability": 0.5, "support": {"demand": 6, "price": 3}}]
      """;

  /** The price never changes, so a scenario may leave it out. */
  private static final String SCENARIO =
      """
      [{"node": "buy"}, {"node": "sell", "support": {"demand": 9}}]
      """;

  /** Discounted to 0.8, a sixth unit still earns 0.8 * 3 / 2, so it buys 6. */
  private static final String CURRENT =
      """
      {"version": {"major": 1, "minor": 0},
       "root": {"state_variables": {"x": 0}, "successors": {"buy": 1}},
       "nodes": {"buy": {"subproblem": "b", "successors": {"sell": 0.8}}, "sell": {"subproblem": "s", %s}},
       "subproblems": {"b": {%s}, "s": {%s}},
       "validation_scenarios": [%s]}
      """
          .formatted(OUTCOMES, BUY, SELL, SCENARIO);

  @TempDir Path folder;

  @Test
  void aResultFileHasUndiscountedObjectivesUnderTheFilesNames() throws Exception {
    ModelSource source = open(CURRENT);
    Path problem = source.file().orElseThrow();
    Path file = folder.resolve("result.json");
    StochOptFormat.writeResult(problem, Dasddp.train(source.model()).policy(), file);

    Json result = JsonFiles.read(file, warning -> {});
    assertThat(result.get("problem_sha256_checksum").text())
        .isEqualTo(
            HexFormat.of()
                .formatHex(
                    MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(problem))));
    List<Json> steps = result.items("scenarios").get(0).items();
    assertThat(steps.get(0).get("objective").number()).isCloseTo(6, within(1e-6));
    assertThat(steps.get(1).get("objective").number()).isCloseTo(-18, within(1e-6));
    Json primal = steps.get(1).get("primal");
    assertThat(primal.members()).containsOnlyKeys("stock", "left", "sold", "demand", "price");
    assertThat(primal.get("sold").number()).isCloseTo(6, within(1e-6));
    assertThat(primal.get("demand").number()).isEqualTo(9);
    assertThat(source.warnings()).singleElement().asString().contains("discounts");
  }

  @Test
  void version01ListsEdgesAndWeightsItsScenarios() throws IOException {
    ModelSource source =
        open(
            """
            {"version": {"major": 0, "minor": 1},
             "root": {"name": "start", "state_variables": {"x": {"initial_value": 0}}},
             "nodes": {"sell": {%s, %s}, "buy": {%s}},
             "edges": [{"from": "buy", "to": "sell", "probability": 1},
                       {"from": "start", "to": "buy", "probability": 1}],
             "test_scenarios": [{"probability": 0.25, "scenario": %s}]}
            """
                .formatted(SELL, OUTCOMES, BUY, SCENARIO));
    Samples.assertOptimum(source.model(), TrainingOptions.neutral(), -6);
    List<SamplePath> paths = new ArrayList<>();
    source.validationScenarios().forEach(paths::add);
    assertThat(paths).extracting(SamplePath::weight).containsExactly(0.25);
    assertThat(paths.get(0).values(2)).containsExactly(9, 3);
  }

  @Test
  void scenariosThatDoNotFitAreRefusedWithTheirPlace() {
    assertRefused("", "it has no validation scenarios");
    assertRefused("[{\"node\": \"buy\"}]", "at /validation_scenarios/0: it visits 1 nodes");
    assertRefused(SCENARIO.replace("buy", "sell"), "/0/0: the node in this place must be 'buy'");
    assertRefused(
        SCENARIO.replace("demand", "price"), "/0/1: the support has no value for 'demand'");
  }

  private void assertRefused(String scenario, String phrase) {
    assertThatThrownBy(() -> open(CURRENT.replace(SCENARIO, scenario)).validationScenarios())
        .hasMessageContaining(phrase);
  }

  private ModelSource open(String text) throws IOException {
    return Dasddp.open(
        Files.writeString(folder.resolve("a.sof.json"), text),
        TrainingOptions.neutral(),
        warning -> {});
  }
}
