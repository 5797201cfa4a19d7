package io.dasddp.io;

import io.dasddp.api.InvalidInputException;
import java.nio.file.Path;

/**
 * A position in a file, for warnings and errors.
 *
 * @param position such as "line 7", or empty for the whole file
 */
public record FilePosition(Path file, String position) {
  /** Returns this position with more detail. */
  public FilePosition and(String detail) {
    return new FilePosition(file, position.isEmpty() ? detail : position + ", " + detail);
  }

  public InvalidInputException refusal(String cause) {
    return new InvalidInputException(cause).in(file, position);
  }

  @Override
  public String toString() {
    return position.isEmpty() ? file.toString() : file + ", " + position;
  }
}
