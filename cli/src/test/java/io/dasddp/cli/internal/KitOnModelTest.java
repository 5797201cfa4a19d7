package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KitOnModelTest {
  private static final String NETWORK = "../examples/instances/max-flow.json";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "interdiction, instances/max-flow.json, R4",
    "smps, formats/ovens.sto, R4",
    "smps, formats/ovens.cor, R4",
    "cvar, instances/max-flow.json, A12"
  })
  void aShippedPluginPassesOnAModel(String id, String model, String rule) {
    assertThat(Run.of("tck --plugin", id, "--model", "../examples/" + model).succeeded().out())
        .contains("passed    " + id + " " + rule);
  }

  @Test
  void theStochOptFormatReaderPasses() {
    Path file = folder.resolve("ovens.sof.json");
    Run.of("convert ../examples/formats/ovens.sto -o", file).succeeded();
    assertThat(Run.of("tck --plugin stochoptformat --model", file).succeeded().out())
        .contains("passed    stochoptformat R4");
  }

  @Test
  void aNamedPluginThatDoesNotFitTheModelFails() {
    Run run = Run.of("tck --quiet --plugin smps --model", NETWORK);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("skipped   smps R2", "does not accept");
  }

  @Test
  void aModelThatCannotBeReadIsBadInput() throws IOException {
    Run.of("tck --plugin cvar --model", folder.resolve("none.json")).refused(2, "no such file");
    Run.of("tck --plugin cvar --model", Files.writeString(folder.resolve("cut.sof.json"), "{"))
        .refused(2, "cut.sof.json");
  }
}
