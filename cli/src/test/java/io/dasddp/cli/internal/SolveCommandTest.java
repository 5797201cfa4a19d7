package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.formats.StochOptFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model = ToyReader.file(folder, "insurance");
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 1, 3, 0, S",
    "--attitude dro --radius 2, 4, 1, S",
    "--attitude Robust --radius 2 --scheme D --preset paper, 4, 1, D",
    "--attitude drr --radius 2 --threads 1, 1, 0, C",
    "--attitude receptive --radius 2 --radius-slope insured=1, 1, 0, C",
    "--attitude robust --ambiguity total-variation --radius 0.1 --cuts integer, 3.8, 1, S"
  })
  void writesTheResult(String options, double optimum, double insured, String scheme)
      throws IOException {
    JsonNode result = Run.result(folder, "solve", model, options);
    Run.assertOptimal(result, optimum);
    assertThat(result.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(result.get("sense").asText()).isEqualTo("min");
    assertThat(result.get("scheme").asText()).isEqualTo(scheme);
    assertThat(result.get("policyValue").asDouble()).isCloseTo(optimum, within(1e-6));
    assertThat(result.at("/firstStage/insured").asDouble(-1)).isEqualTo(insured);
    assertThat(result.at("/labels/insured").asText()).isEqualTo(ToyReader.LABEL);
    assertThat(result.at("/warnings/0").asText()).isEqualTo("a repair was made");
    assertThat(result.at("/settings/solver-version").asText()).isNotEmpty();
    assertThat(result.get("history")).hasSize(result.get("iterations").asInt());
  }

  @Test
  void aSupportLetsMassLeaveTheSamples() throws IOException {
    Path file = folder.resolve("box.sof.json");
    StochOptFormat.write(
        Model.minimize("box")
            .stage(stage -> stage.outgoing("x", Domain.BINARY))
            .stage(
                stage -> {
                  Variable bought = stage.variable("bought", Domain.FREE);
                  stage.constraint("cover", bought.atLeast(stage.random("d", 2, 3)));
                  stage.objective(bought);
                })
            .build(),
        file);
    Run.assertOptimal(
        Run.result(folder, "solve", file, "--attitude robust --radius 2 --support d=-1:9"), 4.5);
    Run.assertOptimal(
        Run.result(folder, "solve", file, "--attitude receptive --radius 2 --support d=-1:9"), 0.5);
    Run.of("solve", file, "--attitude robust --radius 2 --support d=9").refused(2, "not a range");
    Run.of("solve", file, "--support d=0:9").refused(2, "--support", "neutral");
  }

  @Test
  void keepsProgressApartAndTextHarmlessInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Run run = Run.of("solve", model, "--attitude robust --radius 2.5").succeeded();
      assertThat(run.out())
          .containsPattern("Lower bound +4\\.1\n")
          .contains("0.0000%", "insured = 1", "pont \u00e9 \\u001b[2J")
          .doesNotContain("\033", "LPs");
      assertThat(run.err()).contains("2 stages", "radius 2.5", "LPs").doesNotContain("\033", "\r");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void quietLeavesOnlyWarnings() {
    assertThat(Run.of("solve --quiet", model).succeeded().err().lines())
        .containsExactly("warning: a repair was made");
  }

  @Test
  void redrawsOnATerminalAndReportsALimit() throws IOException {
    Run run = Run.of(true, () -> false, "solve --time-limit 1", ToyReader.file(folder, "endless"));
    assertThat(run.succeeded().err()).contains("\r\033[K").endsWith("\n");
    assertThat(run.out()).contains("time_limit");
  }

  @Test
  void writesNullForABoundThatIsNotKnown() throws IOException {
    Path json = folder.resolve("out.json");
    assertThat(Run.of(false, () -> true, "solve", model, "--json", json).code()).isEqualTo(130);
    JsonNode result = Run.json(json);
    assertThat(result.get("status").asText()).isEqualTo("interrupted");
    assertThat(List.of("bound", "policyValue", "gap")).allMatch(key -> result.get(key).isNull());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --atitude robust | Did you mean --attitude
          --attitude brave | choose from neutral, robust, receptive
          --attitude robust | add --radius
          --radius 0 | --radius has no meaning
          --ambiguity wasserstein | --ambiguity has no meaning
          --attitude robust --radius -1 | from 0 up
          --attitude robust --radius 0,5 | not a number
          --time-limit 1d | not a number
          --threads 0 | from 1 to
          --attitude receptive --radius 1 --scheme S | does not serve the receptive
          --solver gurobi | choose from highs
          --set wasserstein.norm=3 | one of 1, 2, inf
          --precision -1 | engine.precision
          --plugin-path nowhere.jar | does not exist
          """)
  void refusesABadOption(String options, String phrase) {
    Run.of("solve", model, options).refused(2, phrase);
  }

  @Test
  void refusesAMissingOrDamagedFile() throws IOException {
    Run.of("solve", folder.resolve("no.h5")).refused(2, "no.h5", "no such file");
    Run.of("solve", Files.writeString(folder.resolve("bad.h5"), "junk")).refused(2, "bad.h5");
  }

  @Test
  void checksTheOutputBeforeReadingAndSparesTheInput() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), model);
    Run.of("solve", model, "--json", link).refused(2, "would overwrite");
    Run.of("solve", model, "--json", folder).refused(2, "is a folder");
    Run.of("solve", ToyReader.file(folder, "defect"), "--json", folder.resolve("no/r.json"))
        .refused(2, "no folder");
    Path time = Files.writeString(folder.resolve("m.tim"), "TIME");
    Run.of("solve", folder.resolve("m.cor"), "--json", time).refused(2, "would overwrite");
    assertThat(model).hasContent("insurance");
  }

  @Test
  void namesAndSavesAnInfeasibleStage() throws IOException {
    Path dumps = Files.createDirectory(folder.resolve("dumps"));
    Run.of(
            "solve",
            ToyReader.file(folder, "infeasible"),
            "--set",
            Run.whole("engine.dump-folder=" + dumps))
        .refused(3, "stage 2", "outcome 2", "insured=", dumps.toString());
    assertThat(dumps).isDirectoryContaining("glob:**.mps");
  }

  @Test
  void showsATraceOnlyForADefect() throws IOException {
    Run run = Run.of("solve", ToyReader.file(folder, "defect"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("internal failure", "\tat ");
  }
}
