package io.dasddp.api.io;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Plugin;
import io.dasddp.api.plugin.Settings;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads models from one kind of file. */
public interface ModelReader extends Plugin {
  /**
   * Returns whether the file is of this kind, judged by its name and at most a look at its start.
   * It never throws. Of the readers that accept a file, the one of highest priority reads it.
   */
  boolean accepts(Path file);

  /**
   * Reads a model.
   *
   * @param warnings takes one line for each repair made, such as rescaled probabilities
   * @throws InvalidInputException if the file is missing, damaged, too large or outside the model
   *     class; the message names the file and the place in it
   */
  Model read(Path file, Settings settings, Consumer<String> warnings);

  /**
   * Reads a model as {@link #read} does, with what else the file offers. dasddp always calls this
   * method, which by default offers nothing else.
   */
  default ModelSource open(Path file, Settings settings, Consumer<String> warnings) {
    Model model = read(file, settings, warnings);
    return () -> model;
  }
}
