package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
  @TempDir Path folder;

  /** Only the robust policy insures, which costs 3 + 0.3 * 2 under the reference distribution. */
  @Test
  void policiesAreComparedOnTheSamePaths() throws IOException {
    JsonNode points =
        Run.result(folder, "sweep", ToyReader.file(folder, "insurance"), "--radii 2,0,2 --all")
            .get("points");
    assertThat(points.findValuesAsText("source")).containsExactly("all", "all", "all");
    assertThat(column(points, "bound")).containsExactly(new double[] {3, 4, 1}, within(1e-6));
    assertThat(column(points, "mean")).containsExactly(new double[] {3, 3.6, 3}, within(1e-6));
  }

  @Test
  void itIsOutOfSampleWhereItCanBeAndSaysSoWhereNot() throws IOException {
    Path csv = folder.resolve("sweep.csv");
    Run.of(
            "sweep",
            Convoy.trained(folder).model(),
            "--radii 1 --attitudes dro --paths 20 --csv",
            csv)
        .succeeded();
    List<String> rows = Files.readAllLines(csv);
    assertThat(rows).hasSize(3);
    assertThat(rows.get(2)).startsWith("\"'=1+1 ").contains(",robust,1,optimal,", ",fresh,20,");
    assertThat(Run.of("sweep", ToyReader.file(folder, "insurance"), "--radii 1").succeeded().err())
        .contains("the comparison is in sample");
  }

  @Test
  void aBadFileOfPathsIsRefusedBeforeTraining() throws IOException {
    Path paths = Files.writeString(folder.resolve("paths.csv"), "loss\n3\nmuch\n");
    Run run = Run.of("sweep", ToyReader.file(folder, "insurance"), "--radii 1 --paths-file", paths);
    run.refused(2, "row 3");
    assertThat(run.err()).doesNotContain("Training");
  }

  @Test
  void ctrlCBeforeAnyResultLeavesTheFiles() throws IOException {
    Path json = Files.writeString(folder.resolve("kept.json"), "earlier");
    assertThat(Run.of(false, () -> true, "study corruption --json", json).code()).isEqualTo(130);
    assertThat(json).hasContent("earlier");
  }

  @Test
  void thePercentileStudyOrdersItsBoundsByAttitude() throws IOException {
    JsonNode points =
        Run.result(
                folder,
                "study percentiles --rows 3 --columns 3 --stages 2 --outcomes 4 --radii 5 --paths 20")
            .get("points");
    double[] bounds = column(points, "bound");
    assertThat(bounds).hasSize(3);
    assertThat(bounds[0]).isStrictlyBetween(bounds[2], bounds[1]);
  }

  /** When every sample says that they fail, nobody attacks the critical arcs, which costs flow. */
  @Test
  void theCorruptionStudyTrainsOnCorruptedSamplesAndTestsOnCleanOnes() throws IOException {
    JsonNode points =
        Run.result(folder, "study corruption --contamination 0,1 --radii 0 --paths 50")
            .get("points");
    double[] means = column(points, "mean");
    assertThat(means).hasSize(4);
    assertThat(means[1]).isGreaterThan(means[0]);
    assertThat(means[3]).isGreaterThan(means[2]);
  }

  private static double[] column(JsonNode points, String name) {
    return IntStream.range(0, points.size())
        .mapToDouble(k -> points.get(k).get(name).asDouble())
        .toArray();
  }
}
