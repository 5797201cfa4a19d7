package io.dasddp.tck.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dasddp.api.Attitude;
import io.dasddp.api.cut.Cut;
import io.dasddp.api.milp.MilpBackend;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.Kind;
import io.dasddp.tck.internal.reference.Enumerator;
import io.dasddp.tck.internal.reference.ReferenceInstance;
import io.dasddp.tck.internal.rule.Trial;
import io.dasddp.tck.internal.training.Training;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One compiled program, run in fresh JVMs with different solver jars on the class path. */
public class SolverSwapTest {
  private static final double RADIUS = 0.5;
  private static final int SEED = 11;

  @TempDir Path folder;

  /** The program. It names no solver. */
  public static void main(String[] arguments) {
    Result result = Dasddp.train(instance().model(), TrainingOptions.robust(RADIUS));
    System.out.println(
        result.status() + " " + result.settings().get("solver") + " " + result.bound());
  }

  private static ReferenceInstance instance() {
    List<ReferenceInstance> drawn = new ArrayList<>();
    Trial.run(SEED, trial -> drawn.add(Training.draw(trial)));
    return drawn.get(0);
  }

  @Test
  void anySolverJarGivesTheSameOptimum() throws Exception {
    double optimum =
        Enumerator.optimum(
            instance(), Attitude.ROBUST, new Cut(RADIUS, new double[instance().states()]));
    for (List<String> solvers :
        List.of(List.of("highs"), List.of("scip"), List.of("highs", "scip"))) {
      String[] words = run(solvers, 0).strip().split("\\s+", -1);
      assertThat(words).hasSize(3).startsWith("OPTIMAL", solvers.get(0));
      assertThat(Double.parseDouble(words[2])).isCloseTo(optimum, within(1e-5));
    }
  }

  @Test
  void noSolverJarGivesAHelpfulError() throws Exception {
    assertThat(run(List.of(), 1))
        .contains("no usable solver was found", "add a jar", "dasddp-solver");
  }

  private String run(List<String> solvers, int exitCode) throws Exception {
    List<String> classPath =
        new ArrayList<>(
            List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
    for (MilpBackend backend : Shipped.CATALOG.all(Kind.SOLVER)) {
      if (!solvers.contains(backend.id())) {
        Path jar =
            Path.of(backend.getClass().getProtectionDomain().getCodeSource().getLocation().toURI());
        assertThat(classPath.removeIf(entry -> Path.of(entry).equals(jar))).isTrue();
      }
    }
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, classPath),
                SolverSwapTest.class.getName())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(err)).isEqualTo(exitCode);
    return Files.readString(exitCode == 0 ? out : err);
  }
}
