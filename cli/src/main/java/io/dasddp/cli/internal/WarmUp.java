package io.dasddp.cli.internal;

import io.dasddp.cli.internal.console.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Loads the classes that a typical solve needs, for the launcher to archive them. */
public final class WarmUp {
  private WarmUp() {}

  /** Trains briefly on each model in the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    Console console = Console.system();
    Path result = Files.createTempFile("dasddp", ".json");
    try (Stream<Path> models = Files.list(Path.of(args[0]))) {
      for (Path model : models.sorted().toList()) {
        for (String attitude : new String[] {"robust", "receptive"}) {
          Main.run(
              console,
              "solve",
              model.toString(),
              "--attitude=" + attitude,
              "--radius=1",
              "--iterations=3",
              "--time-limit=1",
              "--json=" + result);
        }
      }
    } finally {
      Files.delete(result);
    }
  }
}
