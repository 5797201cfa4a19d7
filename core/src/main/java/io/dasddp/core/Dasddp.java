package io.dasddp.core;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.SolverException;
import io.dasddp.api.UnsolvableModelException;
import io.dasddp.api.io.ModelReader;
import io.dasddp.api.model.Model;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.internal.discovery.Chooser;
import io.dasddp.core.internal.discovery.Configured;
import io.dasddp.core.internal.engine.Engine;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads and trains models with the plugins on the class path. Its methods may run on several
 * threads at once.
 */
public final class Dasddp {
  private Dasddp() {}

  /** Trains a policy under the neutral attitude, as {@link #train(Model, TrainingOptions)} does. */
  public static Result train(Model model) {
    return train(model, TrainingOptions.neutral());
  }

  /**
   * Trains a policy until it is proven optimal, stalls or meets a limit.
   *
   * @throws InvalidInputException if an option is unknown or does not fit the model or the others
   * @throws UnsolvableModelException if the model is infeasible or unbounded
   * @throws SolverException if a plugin fails
   */
  public static Result train(Model model, TrainingOptions options) {
    return Engine.train(model, options);
  }

  /** Reads a model with default settings, and logs any warning through {@link System.Logger}. */
  public static Model read(Path file) {
    return read(
        file,
        TrainingOptions.neutral(),
        warning ->
            System.getLogger(Dasddp.class.getName()).log(System.Logger.Level.WARNING, warning));
  }

  /**
   * Reads a model with the reader that accepts the file.
   *
   * @param options gives the plugin path, the preset and the reader's settings
   * @param warnings takes one line for each repair made
   * @throws InvalidInputException if no reader accepts the file, or it is damaged
   */
  public static Model read(Path file, TrainingOptions options, Consumer<String> warnings) {
    Configured<ModelReader> reader = new Chooser(options).reader(file);
    return reader.plugin().read(file, reader.settings(), warnings);
  }
}
