package io.dasddp.cli.internal.options;

import io.dasddp.api.model.Model;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.core.Dasddp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The model that a command works on. */
public final class ModelFile {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description =
          "An interdiction .h5 or .json, a .sof.json[.gz], or one file of an SMPS triple.")
  Path path = Path.of("");

  private final List<String> warnings = new ArrayList<>();

  public Path path() {
    return path;
  }

  /** Reads the model, and shows a warning for each repair. */
  public Model read(TrainingOptions options, Console console) {
    return Dasddp.read(
        path,
        options,
        warning -> {
          warnings.add(warning);
          console.warn(warning);
        });
  }

  /** Returns the repairs that reading made. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
