package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.dasddp.api.model.Distribution;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.Decision;
import io.dasddp.api.policy.Policy;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.core.Dasddp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Small models on which a solver's own tolerances give a wrong answer or none. */
class NumericsTest {
  private static final Path MODELS = Path.of("src/test/resources/numerics");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvFileSource(resources = "/numerics/cases.tsv", delimiter = '\t', numLinesToSkip = 1)
  void provesTheOptimum(String file, String options, double optimum) throws IOException {
    String flags = "--threads 1" + (options == null ? "" : " " + options);
    Run.assertOptimal(Run.result(folder, "solve", MODELS.resolve(file), flags), optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "penalty-bound-too-high.sof.json, 13.2",
    "big-m-1e9.sof.json, 19",
    "false-unbounded.sof.json, -12000000000",
    "highs-fails.sof.json, 880000000",
    "plant-lp-failure.cor, 4644.013488"
  })
  void theBackendAloneAndTheExtensiveFormAgree(String file, double optimum) throws IOException {
    for (String command : List.of("solve", "extensive")) {
      Run.assertOptimal(
          Run.result(folder, command, MODELS.resolve(file), "--set engine.resolver=off"), optimum);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "twin-outcomes.sof.json, 9.8",
    "decide-fails.sof.json, 0",
    "decide-hangs.sof.json, 2220000000",
    "plant-endless.cor, 3618.201752",
    "salvage.cor, -48.75"
  })
  void theSavedPolicyAchievesTheOptimum(String file, double optimum) {
    Model model = Dasddp.read(MODELS.resolve(file));
    Path saved = folder.resolve("policy.json");
    Dasddp.train(model).policy().save(saved);
    Policy policy = Dasddp.loadPolicy(model, saved);
    double tolerance = 1e-6 * Math.max(1, Math.abs(optimum));
    assertThat(policy.simulate(SamplePaths.all(model)).mean())
        .isCloseTo(optimum, within(tolerance));
    assertThat(decided(policy, 1, Map.of())).isCloseTo(optimum, within(tolerance));
  }

  @Test
  void aStageThatOnlyItsIntegersMakeInfeasibleIsSolvedWithBothBounds() throws IOException {
    JsonNode result = Run.result(folder, "solve", MODELS.resolve("whole-recourse.cor"));
    Run.assertOptimal(result, 17.5);
    assertThat(result.get("lowerBound")).isEqualTo(result.get("bound"));
    assertThat(result.get("upperBound")).isEqualTo(result.get("policyValue"));
    assertThat(result.get("provenGap").asDouble()).isLessThan(1e-6);
    assertThat(result.get("stoppedBy").isNull()).isTrue();
  }

  @Test
  void aWrongGivenBoundIsRefused() {
    Run.of("solve", MODELS.resolve("wrong-given-bound.sof.json"), "--quiet")
        .refused(2, "the cost-to-go bound 0.0 is wrong");
  }

  @Test
  void anInfeasibleModelNamesItsConflict() {
    Run.of(
            "solve",
            MODELS.resolve("infeasible-rows.sof.json"),
            "--quiet --set",
            "engine.dump-folder=" + folder)
        .refused(3, "stage 2", "the row 'balance'", "the row 'truck'", "the bounds on 'tank'");
  }

  @ParameterizedTest
  @CsvSource({"fxm3_6, 18615.429", "prod_mixR, -17730.318", "app0110, 44.666667"})
  void provesPublicModelsWithoutCompleteRecourse(String name, double optimum) throws IOException {
    JsonNode result = Run.result(folder, "solve", Run.data("smps/" + name + ".cor"));
    Run.assertOptimal(result, optimum);
  }

  /** Returns the expected objective of a policy's decisions from a stage on. */
  private static double decided(Policy policy, int stage, Map<String, Double> state) {
    if (stage > policy.model().stages().size()) {
      return 0;
    }
    Distribution distribution = policy.model().stages().get(stage - 1).distribution();
    double sum = 0;
    for (int i = 0; i < distribution.size(); i++) {
      Map<String, Double> outcome = new HashMap<>();
      for (int k = 0; k < distribution.names().size(); k++) {
        outcome.put(distribution.names().get(k), distribution.values(i)[k]);
      }
      Decision decision = policy.decide(stage, state, outcome);
      sum +=
          distribution.probability(i)
              * (decision.objective() + decided(policy, stage + 1, decision.state()));
    }
    return sum;
  }
}
