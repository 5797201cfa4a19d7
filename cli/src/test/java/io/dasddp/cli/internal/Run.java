package io.dasddp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.dasddp.cli.internal.console.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** What one command line printed and returned. */
record Run(int code, String out, String err) {
  /** Runs in this JVM. A string is split at spaces, and anything else is one argument. */
  static Run of(Object... parts) {
    return of(false, () -> false, parts);
  }

  static Run of(boolean live, BooleanSupplier stop, Object... parts) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console = new Console(new PrintWriter(out), new PrintWriter(err), live, () -> stop);
    int code = Main.run(console, arguments(parts).toArray(String[]::new));
    return new Run(code, out.toString(), err.toString());
  }

  /** Runs a process to its end. */
  static Run forked(ProcessBuilder process) throws IOException, InterruptedException {
    Path err = Files.createTempFile("dasddp", ".err");
    try {
      Process running = process.redirectError(err.toFile()).start();
      String out = new String(running.getInputStream().readAllBytes(), UTF_8);
      return new Run(running.waitFor(), out, Files.readString(err));
    } finally {
      Files.delete(err);
    }
  }

  static List<String> arguments(Object... parts) {
    return Stream.of(parts)
        .flatMap(
            part ->
                part instanceof String text
                    ? Stream.of(text.split(" "))
                    : Stream.of(part.toString()))
        .toList();
  }

  /** Returns text that stays one argument. */
  static Object whole(String text) {
    return CharBuffer.wrap(text);
  }

  /** Runs a command that must give a result, and returns its result file. */
  static JsonNode result(Path folder, Object... parts) throws IOException {
    Path file = folder.resolve("result.json");
    of(Stream.concat(Stream.of(parts), Stream.of("--json", file)).toArray()).succeeded();
    return json(file);
  }

  static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  static void assertOptimal(JsonNode result, double optimum) {
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("bound").asDouble())
        .isCloseTo(optimum, within(2e-6 * Math.max(1, Math.abs(optimum))));
  }

  /** Returns a file of the public data, or skips the test. */
  static Path data(String name) {
    String folder = System.getProperty("dasddp.data", "");
    assumeFalse(folder.isEmpty(), "no public data");
    return Path.of(folder, name);
  }

  Run succeeded() {
    assertThat(code).as(err + out).isZero();
    return this;
  }

  void refused(int expected, String... phrases) {
    assertThat(code).as(err + out).isEqualTo(expected);
    assertThat(err).contains("error: ").contains(phrases).doesNotContain("\tat ", "Exception");
    assertThat(out).isEmpty();
  }
}
