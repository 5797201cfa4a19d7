package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
  @TempDir Path folder;

  private static List<CSVRecord> rows(Path csv) throws IOException {
    return CSVParser.parse(Files.readString(csv), CSVFormat.DEFAULT.builder().setHeader().get())
        .getRecords();
  }

  @Test
  void comparesConfigurationsOverAFolder() throws IOException {
    ToyReader.file(folder, "=1+1");
    Files.writeString(folder.resolve("notes.txt"), "no model");
    Path csv = folder.resolve("out.csv");
    Run run =
        Run.of(
                "bench",
                folder,
                "--repeat 2 --csv",
                csv,
                "--common",
                Run.whole("--attitude robust --radius 2"),
                "--config",
                Run.whole("dual: --scheme D"),
                "--config extensive",
                "--config",
                Run.whole("tiny: extensive --max-size 1"))
            .succeeded();
    assertThat(run.out())
        .containsPattern("dual +2/2")
        .containsPattern("tiny +0/1")
        .contains("too large");
    List<CSVRecord> rows = rows(csv);
    assertThat(rows)
        .extracting(
            row -> row.get("configuration") + " " + row.get("run") + " " + row.get("status"))
        .containsExactly(
            "dual 1 optimal",
            "dual 2 optimal",
            "extensive 1 optimal",
            "extensive 2 optimal",
            "tiny 1 refused");
    for (CSVRecord row : rows.subList(0, 4)) {
      assertThat(row.get("instance")).isEqualTo("'=1+1.toy");
      assertThat(Double.parseDouble(row.get("bound"))).isCloseTo(4, within(1e-6));
      assertThat(row.get("peakMiB").isEmpty()).isNotEqualTo(OS.LINUX.isCurrentOs());
    }
  }

  @Test
  void failsOnAnOptimumThatDiffers() throws IOException {
    ToyReader.file(folder, "reward");
    Path table =
        Files.writeString(
            folder.resolve("cases.csv"),
            "Cases\r\nFile;options;optimum\r\nreward.toy;;97,0\r\nreward.toy;--attitude robust --radius 2;95\r\n",
            StandardCharsets.UTF_16);
    Path csv = folder.resolve("out.csv");
    assertThat(Run.of("bench --cases", table, "--csv", csv).code()).isEqualTo(1);
    assertThat(rows(csv)).extracting(row -> row.get("check")).containsExactly("ok", "WRONG");
  }

  @Test
  void refusesAMistakeBeforeAnyRun() throws IOException {
    Path model = ToyReader.file(folder, "endless");
    Run.of("bench", model, "--config solve --config", Run.whole("b: --schem D"))
        .refused(2, "b: Unknown");
    Run.of("bench", model, "--csv", model).refused(2, "would overwrite");
    Run.of("bench").refused(2, "nothing to measure");
  }
}
