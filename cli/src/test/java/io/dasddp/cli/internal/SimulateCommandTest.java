package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
  private static final String HEADER = "path,stage," + Convoy.FIRST + "," + Convoy.SECOND + "\n";

  /** The totals are 8 + 1.5 + 3 and 8 + 2 + 7. */
  private static final String PATHS =
      HEADER + "=1+1,2,1.5,9\n=1+1,3,3,4\n\u00e9t\u00e9,3,1,7\n\u00e9t\u00e9,2,9,2\n";

  @TempDir static Path folder;
  private static Convoy convoy;

  @BeforeAll
  static void train() throws IOException {
    convoy = Convoy.trained(folder);
  }

  @Test
  void allPathsGiveTheCertifiedValue() throws IOException {
    JsonNode result = simulate("--all");
    assertThat(result.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(result.get("paths").asInt()).isEqualTo(9);
    assertThat(result.get("mean").asDouble()).isCloseTo(19, within(1e-9));
    assertThat(result.get("halfWidth").asDouble()).isZero();
    assertThat(result.get("p0").asDouble()).isCloseTo(12, within(1e-9));
    assertThat(result.get("p100").asDouble()).isCloseTo(26, within(1e-9));
  }

  /** Out of sample the smaller of two uniform capacities has mean 4, and the survivor 6. */
  @ParameterizedTest
  @CsvSource({"--in-sample, 19", "--fresh, 18"})
  void drawnPathsFindTheMeanOnAnyNumberOfThreads(String origin, double mean) throws IOException {
    JsonNode result = simulate(origin, "--paths 2000 --threads 1");
    double halfWidth = result.get("halfWidth").asDouble();
    assertThat(halfWidth).isBetween(0.1, 0.25);
    assertThat(result.get("mean").asDouble()).isCloseTo(mean, within(2 * halfWidth));
    assertThat(simulate(origin, "--paths 2000 --threads 3")).isEqualTo(result);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1252"})
  void aSpreadsheetsFileKeepsItsNamesAsText(String charset) throws IOException {
    String saved =
        ("Exported paths\n\n" + PATHS + ",,,\n")
            .replace(',', ';')
            .replace('.', ',')
            .replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("saved.csv"), saved, Charset.forName(charset));
    Path log = folder.resolve("log.csv");
    simulate("--paths-file", file, "--csv", log);
    assertThat(Files.readAllLines(log))
        .containsExactly(
            "path,weight,total,objective1,objective2,objective3,states1,states2,states3,formatVersion",
            "'=1+1,1,12.5,8,1.5,3,,x[=1+1],x[=1+1],1",
            "\u00e9t\u00e9,1,17,8,2,7,,x[" + Convoy.SCRIPT + "],x[" + Convoy.SCRIPT + "],1");
  }

  @Test
  void aPackedFileMayWeighItsPaths() throws IOException {
    Path file = folder.resolve("paths.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(
          (HEADER.replace("path", "weight") + "\"3,000.0\",2,1,9\n,3,3,4\n1 000,2,9,1\n,3,1,7\n")
              .getBytes(StandardCharsets.UTF_8));
    }
    assertThat(simulate("--paths-file", file).get("mean").asDouble()).isCloseTo(13, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,2,1,2/b,2,1,2/a,3,1,2|row 2: path 'a' has no row for stage 3",
        "a,2,1,2/a,2,1,2|row 3: path 'a' has stage 2 twice",
        "a,4,1,2|there is no stage 4",
        "a,2,1,|is empty",
        "a,2,1,ten|is 'ten'",
        "a,2,1,\"1,234\"|could be 1.234 or 1234",
        "a,2,1,2,5|more cells than the header",
        "a,2,1,\"2|never closed",
        "/|no path follows"
      })
  void aBadFileIsRefusedAndLeavesTheLastLog(String rows, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.csv"), HEADER + rows.replace('/', '\n'));
    Path log = Files.writeString(folder.resolve("kept.csv"), "earlier");
    Run.of(convoy.command("simulate", "--paths-file", file, "--csv", log))
        .refused(2, "bad.csv", message);
    assertThat(log).hasContent("earlier");
  }

  @Test
  void optionsThatContradictEachOtherAreRefused() {
    Run.of(convoy.command("simulate", "--all --fresh")).refused(2, "only one of");
    Run.of(convoy.command("simulate", "--all --paths 5")).refused(2, "drop it");
    Run.of(convoy.command("simulate", "--fresh --paths 0")).refused(2, "at least 1");
    Run.of(convoy.command("simulate", "--validation")).refused(2, "not a StochOptFormat file");
    Run.of(convoy.command("simulate", "--paths-file", folder.resolve("none.csv")))
        .refused(2, "none.csv");
    Run.of(
            convoy.command(
                "simulate", "--csv", folder.resolve("x"), "--report", folder.resolve("x")))
        .refused(2, "overwrite");
  }

  @Test
  void ctrlCGivesTheFiguresSoFar() throws IOException {
    Path json = folder.resolve("stopped.json");
    Run run =
        Run.of(false, () -> true, convoy.command("simulate", "--paths 1000000000 --json", json));
    assertThat(run.code()).as(run.err()).isEqualTo(130);
    assertThat(Run.json(json).get("status").asText()).isEqualTo("interrupted");
    assertThat(Run.json(json).get("paths").asLong()).isBetween(1L, 1_000_000L);
  }

  /** The vendor buys 10 papers at 1, and sells 10, 10 and 9 of them at 1.5. */
  @Test
  void validationScenariosGiveAResultFile() throws IOException {
    Path model = Run.data("sof/news_vendor.sof.json");
    Path policy = folder.resolve("vendor.policy");
    Path written = folder.resolve("vendor.result.json");
    Run.of("solve", model, "--policy", policy).succeeded();
    JsonNode result =
        Run.result(
            folder, "simulate", model, "--policy", policy, "--validation --sof-result", written);
    assertThat(result.get("mean").asDouble()).isCloseTo(4.5, within(1e-5));
    assertThat(Run.json(written).at("/scenarios/2/1/objective").asDouble())
        .isCloseTo(13.5, within(1e-5));
  }

  private static JsonNode simulate(Object... options) throws IOException {
    return Run.result(folder, convoy.command("simulate", options));
  }
}
