package io.dasddp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dasddp.cli.internal.console.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class CtrlCTest {
  @TempDir Path folder;

  /** A command that listens for Ctrl-C and then never looks. */
  static final class Deaf {
    public static void main(String[] args) throws InterruptedException {
      System.err.println("listening " + Console.system().stopRequest().getAsBoolean());
      Thread.sleep(100_000);
    }
  }

  @Test
  void theFirstLeavesASummaryAndAResult() throws Exception {
    Path json = folder.resolve("result.json");
    Process process = java(Main.class, "solve", ToyReader.file(folder, "endless"), "--json", json);
    try {
      await(process, "policy value");
      interrupt(process);
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
          .contains("interrupted");
      assertThat(process.waitFor()).isEqualTo(130);
      assertThat(Run.json(json).get("status").asText()).isEqualTo("interrupted");
      assertThat(Run.json(json).get("bound").isNumber()).isTrue();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void theSecondQuitsAtOnce() throws Exception {
    Process process = java(Deaf.class);
    try {
      await(process, "listening false");
      interrupt(process);
      await(process, "again");
      assertThat(process.isAlive()).isTrue();
      interrupt(process);
      assertThat(process.waitFor()).isEqualTo(130);
    } finally {
      process.destroyForcibly();
    }
  }

  private static Process java(Class<?> main, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(Run.arguments(arguments));
    return new ProcessBuilder(command).start();
  }

  private static void await(Process process, String phrase) {
    assertThat(process.errorReader(UTF_8).lines().anyMatch(line -> line.contains(phrase)))
        .as(phrase)
        .isTrue();
  }

  /** A build that a script started in the background ignores SIGINT, and so do its children. */
  private static void interrupt(Process process) throws Exception {
    String probe = "sh -c 'kill -INT $$' && kill -TERM $0 || kill -INT $0";
    Run.forked(new ProcessBuilder("sh", "-c", probe, Long.toString(process.pid()))).succeeded();
  }
}
