package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.model.Domain;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.Status;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.tck.internal.reference.Enumerator;
import io.dasddp.tck.internal.reference.ReferenceInstance;
import io.dasddp.tck.internal.rule.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensiveCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "insurance, --gap 0, 3",
    "insurance, --attitude robust --radius 2, 4",
    "insurance, --attitude robust --radius 0.25 --ambiguity cvar, 3.8",
    "reward, --gap 0, 97",
    "reward, --attitude robust --radius 2, 96"
  })
  void solves(String name, String options, double optimum) throws IOException {
    JsonNode result = Run.result(folder, "extensive", ToyReader.file(folder, name), options);
    Run.assertOptimal(result, optimum);
    assertThat(result.at("/firstStage/insured").asInt(-1))
        .isEqualTo(options.contains("robust") ? 1 : 0);
    assertThat(result.get("scheme").isNull()).isTrue();
  }

  @Test
  void agreesWithEnumeration() {
    Trial.repeat(
        24,
        trial -> {
          int seed = trial.seed();
          ReferenceInstance instance =
              ReferenceInstance.draw(trial, 2 + seed % 2, Domain.BINARY, Double.POSITIVE_INFINITY);
          double radius = seed % 3 * 0.8;
          TrainingOptions options =
              radius == 0 ? TrainingOptions.neutral() : TrainingOptions.robust(radius);
          double optimum =
              Enumerator.optimum(
                  instance, options.attitude(), new Cut(radius, new double[instance.states()]));
          Result result =
              Dasddp.solveExtensiveForm(instance.model(), options.withGap(1e-9), 100_000);
          assertThat(result.status()).isEqualTo(Status.OPTIMAL);
          assertThat(result.bound()).as("%s", instance).isCloseTo(optimum, within(1e-4));
        });
  }

  @Test
  void writesARewardNegatedWithItsConstant() throws IOException {
    Path mps = folder.resolve("tree.mps");
    Run run = Run.of("extensive", ToyReader.file(folder, "reward"), "--write", mps).succeeded();
    assertThat(run.err()).contains("2 paths", "negate");
    assertThat(Files.readString(mps))
        .startsWith("* The model maximises")
        .contains("_one cost -100.0", "_insured.t1.n1 cost 3.0", "_paid.t2.n2 cost 0.3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          endless | --quiet | 2 | 2.84e+19 paths
          insurance | --max-size 5 | 2 | 2 paths, 3 nodes, 4 columns, 2 rows
          insurance | --attitude receptive --radius 1 | 2 | receptive
          insurance | --attitude robust --radius 1 --ambiguity kl | 2 | not polyhedral
          insurance | --attitude robust --radius 1 --radius-slope insured=1 | 2 | depends on the state
          infeasible | --quiet | 3 | infeasible
          unbounded | --quiet | 3 | unbounded
          """)
  void refuses(String name, String options, int code, String phrase) throws IOException {
    Run.of("extensive", ToyReader.file(folder, name), options).refused(code, phrase);
  }

  @Test
  void stopsWhenAsked() throws IOException {
    Run run = Run.of(false, () -> true, "extensive", ToyReader.file(folder, "reward"));
    assertThat(run.code()).isEqualTo(130);
    assertThat(run.out()).contains("interrupted");
  }
}
