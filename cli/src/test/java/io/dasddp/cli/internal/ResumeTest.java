package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.dasddp.interdiction.internal.file.InstanceFiles;
import io.dasddp.interdiction.internal.generate.Grid;
import io.dasddp.interdiction.internal.generate.InstanceSampler;
import io.dasddp.interdiction.internal.instance.Quantity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(600)
class ResumeTest {
  private static final int KILLS = Integer.getInteger("dasddp.kills", 3);
  private static final String ATTITUDE = "--attitude robust --radius 30";

  @TempDir Path folder;

  @Test
  void aRunKilledAtRandomMomentsResumesToTheSameOptimum() throws Exception {
    Path model = folder.resolve("grid.json");
    InstanceFiles.write(
        new Grid(7, 5, 0.8)
            .generate(new Quantity.Uniform(30, 60, true), new InstanceSampler(4, 8, 1, 1)),
        model);
    JsonNode whole = Run.result(folder, "solve", model, ATTITUDE);
    Random random = new Random(1);
    int window = (int) (1500 * whole.get("seconds").asDouble());
    for (int kills = 0; kills < KILLS; ) {
      Path policy = Files.createTempDirectory(folder, "run").resolve("grid.policy");
      int delay = random.nextInt(window);
      if (!killed(model, policy, delay)) {
        window = Math.max(1, delay);
        continue;
      }
      kills++;
      List<Double> saved = bounds(Run.json(policy));
      JsonNode resumed = Run.result(folder, "solve", model, ATTITUDE, "--resume --policy", policy);
      Run.assertOptimal(resumed, whole.get("bound").asDouble());
      assertThat(bounds(resumed).subList(0, saved.size())).isEqualTo(saved);
      assertThat(bounds(resumed)).isSorted();
      System.out.printf(
          "killed after %d ms with %d of %d iterations saved%n",
          delay, saved.size(), bounds(resumed).size());
    }
  }

  @Test
  void aFailedSaveIsAWarningAndKeepsTheLastGoodPolicy() throws IOException {
    Path model = ToyReader.file(folder, "endless");
    Path policy = folder.resolve("endless.policy");
    Run.of("solve", model, "--iterations 1 --policy", policy).succeeded();
    byte[] good = Files.readAllBytes(policy);
    // A folder that is not empty stands where each save is drafted.
    Files.createDirectories(folder.resolve(".endless.policy.partial/blocked"));
    assertThat(Run.of("solve", model, "--iterations 2 --resume --policy", policy).succeeded().err())
        .contains("warning: The policy was not saved");
    assertThat(policy).hasBinaryContent(good);
  }

  @Test
  void aFileThatIsNoPolicyIsLeftAlone() throws IOException {
    Path model = ToyReader.file(folder, "reward");
    Path notes = Files.writeString(folder.resolve("notes.txt"), "my notes");
    Run.of("solve", model, "--policy", notes).refused(2, "notes.txt");
    Run.of("solve", model, "--policy", notes, "--json", notes).refused(2, "overwrite");
    Run.of("solve", model, "--resume").refused(2, "--policy FILE");
    assertThat(notes).hasContent("my notes");
  }

  /** Sends SIGKILL some time into training, and returns whether the run was still going. */
  private static boolean killed(Path model, Path policy, int millis) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Object classPath = Run.whole(System.getProperty("java.class.path"));
    Process process =
        new ProcessBuilder(
                Run.arguments(
                    java,
                    "-cp",
                    classPath,
                    Main.class.getName(),
                    "solve",
                    model,
                    ATTITUDE,
                    "--policy",
                    policy))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (process.isAlive() && !Files.exists(policy)) {
        Thread.sleep(5);
      }
      assertThat(policy).exists();
      Thread.sleep(millis);
    } finally {
      process.destroyForcibly();
    }
    return process.waitFor() != 0;
  }

  private static List<Double> bounds(JsonNode file) {
    return file.get("history").findValues("bound").stream().map(JsonNode::asDouble).toList();
  }
}
