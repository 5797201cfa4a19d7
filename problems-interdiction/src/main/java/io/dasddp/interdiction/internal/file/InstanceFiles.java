package io.dasddp.interdiction.internal.file;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/** Reads instances of both interdiction problems. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Returns whether a file's name is that of an instance. */
  public static boolean accepts(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(h5|hdf5)");
  }

  /** Reads an instance. */
  public static Instance read(Path file, Consumer<String> warnings) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
      return Checks.at(file, () -> Hdf5Instance.read(name, bytes));
    } catch (IOException e) {
      throw new InvalidInputException(file + ": it cannot be read; check the path", e);
    }
  }
}
