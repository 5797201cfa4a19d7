package io.dasddp.cli.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Runs a {@link Worker} in a fresh JVM like this one, so that no run inherits compiled code or
 * memory from another.
 *
 * @param scratch a folder for what the worker writes
 */
record Fork(Path scratch, BooleanSupplier stop) {
  private static final long POLL_MILLIS = 100;

  /** Returns a measurement for each solve that ended, and a last one for a failure. */
  List<Measurement> measure(Path model, List<String> words, int repeat)
      throws IOException, InterruptedException {
    Path results = Files.write(scratch.resolve("measurements"), new byte[0]);
    Path log = scratch.resolve("log");
    List<String> command = java();
    command.addAll(List.of(results.toString(), Integer.toString(repeat), model.toString()));
    command.addAll(words);
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean ended = false;
      while (!ended && !stop.getAsBoolean()) {
        ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    List<Measurement> all = read(results);
    if (process.exitValue() != 0 && !stop.getAsBoolean()) {
      List<String> output = new String(Files.readAllBytes(log), UTF_8).lines().limit(5).toList();
      all.add(
          Measurement.none(
              Measurement.FAILED,
              "Java ended with code " + process.exitValue() + " " + String.join(" ", output)));
    }
    return all;
  }

  private static List<String> java() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-agentlib"))
        .forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
    return command;
  }

  private static List<Measurement> read(Path results) throws IOException {
    List<Measurement> all = new ArrayList<>();
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(results))) {
      in.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter(Measurement.class.getName() + ";!*"));
      while (true) {
        all.add((Measurement) in.readObject());
      }
    } catch (EOFException e) {
      return all;
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
