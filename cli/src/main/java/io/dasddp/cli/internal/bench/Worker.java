package io.dasddp.cli.internal.bench;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Model;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.launch.Preload;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The process that solves one case under one configuration. */
public final class Worker {
  private Worker() {}

  /** Takes the file for the measurements, the number of solves, the model and a recipe's words. */
  public static void main(String[] args) throws IOException {
    Preload.engine();
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(Path.of(args[0])))) {
      try {
        SolveArguments recipe = SolveArguments.of(List.of(args).subList(3, args.length));
        Model model =
            Preload.pluginsDuring(
                recipe.options(),
                () -> Dasddp.read(Path.of(args[2]), recipe.options(), warning -> {}));
        for (int left = Integer.parseInt(args[1]); left > 0; left--) {
          out.writeObject(Measurement.of(recipe.solve(model)));
          out.flush();
        }
      } catch (InvalidInputException e) {
        out.writeObject(Measurement.none(Measurement.REFUSED, String.valueOf(e.getMessage())));
      } catch (RuntimeException | OutOfMemoryError e) {
        out.writeObject(Measurement.none(Measurement.FAILED, e.toString()));
      }
    }
    System.exit(0);
  }
}
