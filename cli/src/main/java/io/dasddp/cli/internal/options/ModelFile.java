package io.dasddp.cli.internal.options;

import io.dasddp.api.io.ModelSource;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.core.Dasddp;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The model that a command works on. */
public final class ModelFile {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description =
          "An interdiction .h5 or .json, a .sof.json[.gz], or one file of an SMPS triple.")
  Path path = Path.of("");

  public Path path() {
    return path;
  }

  /** Reads the model, and shows a warning for each repair. */
  public ModelSource open(TrainingOptions options, Console console) {
    return Dasddp.open(path, options, console::warn);
  }
}
