package io.dasddp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.io.ModelSource;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.report.Comparison;
import io.dasddp.api.report.Markup;
import io.dasddp.api.report.ReportPage;
import io.dasddp.api.report.ReportSection;
import io.dasddp.api.report.SimulatedPolicy;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.io.json.Json;
import io.dasddp.io.json.JsonFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports and results for a model that has no file. */
class ReportsTest {
  /** A section of a third party, which a plugin path lists. */
  public static final class Footnote implements ReportSection {
    private static final Setting<String> TEXT = Setting.text("text", "what it says", "nothing");

    @Override
    public String id() {
      return "footnote";
    }

    @Override
    public String description() {
      return "A line under the convergence";
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of(TEXT);
    }

    @Override
    public void onTraining(Model model, Result result, ReportPage page, Settings settings) {
      page.section("Footnote", "", Markup.table(List.of(List.of(settings.get(TEXT)))));
    }
  }

  /** Insurance costs 2 and covers 8 of a loss of 10, whose chance is a half: 3 in all. */
  private static final Model INSURANCE =
      Model.minimize("insurance")
          .stage(stage -> stage.objective(stage.outgoing("insured", Domain.BINARY).times(2)))
          .stage(
              stage -> {
                Variable paid = stage.variable("paid", Domain.NON_NEGATIVE);
                stage.constraint(
                    "cover",
                    paid.plus(stage.incoming("insured").times(8))
                        .atLeast(stage.random("loss", 0, 10)));
                stage.objective(paid);
              })
          .build();

  private static final ModelSource SOURCE = () -> INSURANCE;
  private static final TrainingOptions NEUTRAL = TrainingOptions.neutral();

  @TempDir Path folder;

  @Test
  void aSectionOnThePluginPathJoinsByPriorityAndABrokenOneIsNoted() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(ReportSection.class.getName()),
        Footnote.class.getName() + "\ncom.example.Gone");
    TrainingOptions options =
        NEUTRAL.withPluginPath(List.of(folder)).withSetting("footnote.text", "<b>");
    Path page = folder.resolve("page.html");
    Reports.writeTraining(SOURCE, Dasddp.train(INSURANCE), options, page);
    assertThat(page)
        .content()
        .containsSubsequence(
            "com.example.Gone",
            "<h2>Convergence",
            "<h2>Footnote",
            "<th>&lt;b&gt;",
            "<h2>Distribution of the total cost",
            "<h2>Extreme",
            "repeat the run.");
  }

  @Test
  void aSimulationKeepsItsStatesAndNamesItsPaths() {
    SamplePaths all = SamplePaths.all(INSURANCE);
    SimulatedPolicy run =
        Reports.simulate(Dasddp.train(INSURANCE).policy(), all, NEUTRAL, path -> {});
    assertThat(run.meanState(1, "insured")).isEqualTo(1);
    assertThat(run.usualIncoming(2)).isEqualTo(Map.of("insured", 1.0));
    Reports.writeSimulation(SOURCE, run, NEUTRAL, folder.resolve("page.html"));
    assertThat(folder.resolve("page.html"))
        .content()
        .contains("2 paths of the model", "exact")
        .doesNotContain("Convergence");
  }

  @Test
  void resultsHoldTheOptimum() {
    Path file = folder.resolve("result.json");
    Results.writeTraining(SOURCE, Dasddp.solveExtensiveForm(INSURANCE, NEUTRAL, 100), file);
    Json result = JsonFiles.read(file, warning -> {});
    assertThat(result.get("bound").number()).isCloseTo(3, within(1e-6));
    assertThat(result.get("file").isNull()).isTrue();

    SamplePaths all = SamplePaths.all(INSURANCE);
    Comparison comparison =
        new Comparison(INSURANCE, Dasddp.sweep(INSURANCE, List.of(NEUTRAL), all), all);
    Results.writeComparisons(List.of(comparison), false, file);
    Json point = JsonFiles.read(file, warning -> {}).items("points").get(0);
    assertThat(point.get("source").text()).isEqualTo("all");
    assertThat(point.get("mean").number()).isCloseTo(3, within(1e-6));
  }
}
