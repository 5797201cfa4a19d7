package io.dasddp.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bad input or options. The message names the place, the cause and, where there is one, a remedy.
 * Code that knows more of the place adds it on the way out, with {@link #at} and {@link #in}.
 */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String file;
  private final String[] place;
  private final String reason;

  /** Creates the exception with a message that is fit to show to a user as it is. */
  public InvalidInputException(String message) {
    super(message);
    this.file = null;
    this.place = new String[0];
    this.reason = message;
  }

  /** Creates the exception, keeping what led to it. */
  public InvalidInputException(String message, Throwable cause) {
    this(message);
    initCause(cause);
  }

  private InvalidInputException(InvalidInputException inner, @Nullable Path file, String part) {
    super(prefix(file, part) + ": " + inner.getMessage(), inner);
    this.file = file == null ? null : file.toString();
    this.place =
        part.isEmpty()
            ? inner.place
            : Stream.concat(Stream.of(part), Stream.of(inner.place)).toArray(String[]::new);
    this.reason = inner.reason;
  }

  /**
   * Returns this error inside a wider place, such as "stage 2". One that already has its file is
   * complete, and is returned as it is.
   */
  public InvalidInputException at(String part) {
    return file != null ? this : new InvalidInputException(this, null, part);
  }

  /** Returns this error in a file, unless it already has one. */
  public InvalidInputException in(Path file) {
    return in(file, "");
  }

  /** Returns this error at a position of a file, such as "line 7", unless it already has a file. */
  public InvalidInputException in(Path file, String position) {
    return this.file != null ? this : new InvalidInputException(this, file, position);
  }

  /** Returns the file that {@link #in} gave. */
  public Optional<Path> file() {
    return Optional.ofNullable(file).map(Path::of);
  }

  /** Returns the parts of the place apart from the file, from the widest to the narrowest. */
  public List<String> place() {
    return List.of(place);
  }

  /** Returns the message without the file and the place. */
  public String reason() {
    return reason;
  }

  private static String prefix(@Nullable Path file, String part) {
    return file == null ? part : file + (part.isEmpty() ? "" : ", " + part);
  }
}
