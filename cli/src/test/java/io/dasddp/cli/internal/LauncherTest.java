package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the checkout's launcher in a toy checkout, whose Maven only counts its builds. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path root;
  private Path tools;

  @BeforeEach
  void checkOut() throws IOException {
    root = folder.resolve("my checkout");
    Files.createDirectories(root.resolve("cli/src/main"));
    for (String file : List.of("pom.xml", "cli/pom.xml", "cli/src/main/A.java")) {
      Files.writeString(root.resolve(file), "");
    }
    Files.copy(Path.of("../dasddp"), root.resolve("dasddp"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/dasddp"));
    tools = Files.createDirectory(folder.resolve("tools"));
    for (String tool :
        "bash find readlink dirname ln rm mkdir touch mv tail sleep chmod".split(" ", -1)) {
      Path found =
          Stream.of("/usr/bin", "/bin")
              .map(bin -> Path.of(bin, tool))
              .filter(Files::exists)
              .findFirst()
              .orElseThrow();
      script(tool, "exec " + found + " \"$@\"");
    }
    script("java", "");
    script(
        "mvn",
        """
        echo built >> builds
        echo noise
        [ ! -f broken ] || exit 1
        sleep 0.3
        mkdir -p cli/target/home/d/bin
        printf '#!/bin/sh\\nprintf "[%%s]" "$@"; [ $1 = --version ] || exit 7' > cli/target/home/d/bin/dasddp
        chmod +x cli/target/home/d/bin/dasddp
        """);
  }

  @Test
  void buildsOnceAndAgainOnlyAfterAChange() throws Exception {
    Run first = launch();
    assertThat(first.out()).isEqualTo("[solve][a b]");
    assertThat(first.code()).isEqualTo(7);
    assertThat(first.err()).contains("building");
    assertThat(launch().err()).isEmpty();
    Files.delete(root.resolve("cli/src/main/A.java"));
    assertThat(launch().err()).contains("building");
    assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(2);
  }

  @Test
  void twoAtOnceShareOneBuild() throws Exception {
    FutureTask<Run> other = new FutureTask<>(this::launch);
    new Thread(other).start();
    assertThat(List.of(launch(), other.get())).extracting(Run::out).containsOnly("[solve][a b]");
    assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);
  }

  @Test
  void recoversFromAFailedBuildAndADeadLock() throws Exception {
    Path broken = Files.writeString(root.resolve("broken"), "");
    Run failed = launch();
    assertThat(failed.code()).isEqualTo(1);
    assertThat(failed.err()).contains("noise", "the build failed");
    Files.delete(broken);
    Files.createSymbolicLink(root.resolve("cli/target/build.lock"), Path.of("999999999"));
    assertThat(launch().out()).isEqualTo("[solve][a b]");
  }

  @ParameterizedTest
  @CsvSource({"java, install a JDK", "mvn, install Maven"})
  void saysWhatToInstall(String tool, String remedy) throws Exception {
    Files.delete(tools.resolve(tool));
    Run run = launch();
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains(remedy);
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(tools.resolve(name), "#!/bin/sh\n" + body);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Run launch() throws Exception {
    ProcessBuilder process =
        new ProcessBuilder("./link", "solve", "a b").directory(folder.toFile());
    process.environment().clear();
    process.environment().put("PATH", tools.toString());
    return Run.forked(process);
  }
}
