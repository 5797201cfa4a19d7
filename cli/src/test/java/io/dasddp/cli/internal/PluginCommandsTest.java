package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginCommandsTest {
  @Test
  void aModellingErrorOfAReaderNamesTheFile(@TempDir Path place) throws IOException {
    Run.of("solve", ToyReader.file(place, "malformed"))
        .refused(2, "malformed.toy: stage 1: no state 'none'");
  }

  /** The robust policy pays 3 for insurance, which covers 8 of any loss. */
  @Test
  void aReaderOffersPathsAndSections(@TempDir Path place) throws IOException {
    Path model = ToyReader.file(place, "generous");
    Path policy = place.resolve("toy.policy");
    Path page = place.resolve("toy.html");
    Run.of("solve", model, "--attitude robust --radius 2 --policy", policy, "--report", page)
        .succeeded();
    assertThat(page).content().contains("Insured: 1.0", "repeat the run on generous.toy");
    assertThat(
            Run.result(place, "simulate", model, "--policy", policy, "--fresh --paths 3")
                .get("mean")
                .asDouble())
        .isCloseTo(15, within(1e-9));
    assertThat(
            Run.result(place, "simulate", model, "--policy", policy, "--validation")
                .get("mean")
                .asDouble())
        .isCloseTo(3, within(1e-9));
    assertThat(
            Run.result(place, "sweep", model, "--radii 2 --attitudes robust --paths 3")
                .at("/points/1/mean")
                .asDouble())
        .isCloseTo(15, within(1e-9));

    Path bare = ToyReader.file(place, "insurance");
    Run.of("simulate", bare, "--policy", policy, "--fresh")
        .refused(2, "insurance.toy holds no distributions");
    Run.of("simulate", bare, "--policy", policy, "--validation")
        .refused(2, "--validation: ", "insurance.toy");
  }

  @Test
  void aStoppingRuleIsNamedInTheResult() {
    Run run =
        Run.of(
            "solve ../examples/instances/max-flow.json --cuts integer --preset paper --set stall.iterations=1");
    assertThat(run.succeeded().out())
        .contains("stalled", "The stopping rule stall ended training.");
  }

  @Test
  void listsOriginsSettingsAndReasons() {
    assertThat(Run.of("plugins --set wasserstein.norm=inf").succeeded().out())
        .contains(
            "wasserstein.norm=inf", "toy: Models for tests", "test-classes", "engine.precision")
        .containsPattern("cplex: .*\n.*\n +UNUSABLE: .*cplex.jar");
  }

  @Test
  void runsTheKitOnOnePlugin() {
    assertThat(Run.of("tck --plugin cvar").succeeded().out()).contains("passed    cvar", "PASSED");
    Run.of("tck --plugin nothing").refused(2, "choose from");
  }

  @Test
  void reportsAProviderThatCannotBeLoaded(@TempDir Path classes) throws IOException {
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("io.dasddp.api.cut.CutFamily"), "com.example.Gone");
    assertThat(Run.of("plugins --plugin-path", classes).succeeded().out())
        .containsPattern("NOT LOADED: .*com.example.Gone");
  }

  @Test
  void theKitFailsOnAPluginThatCannotRun() {
    Run run = Run.of("tck --plugin cplex");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("FAILED: 1 unusable");
  }

  @Test
  void completesEveryCommandsOptions() {
    assertThat(Run.of("completion").succeeded().out())
        .contains("--attitude", "--max-size", "--cases");
  }
}
