package io.dasddp.api.internal;

import io.dasddp.api.InvalidInputException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** How much the built-in readers accept. */
public final class ReadLimits {
  /** The most bytes that a file may hold, both as stored and unpacked. */
  public static final int MAX_BYTES = 256 << 20;

  /** The deepest nesting. */
  public static final int MAX_NESTING = 64;

  /** The most outcomes in one stage. */
  public static final int MAX_OUTCOMES = 1_000_000;

  private ReadLimits() {}

  /** Runs the reading of a file, and refuses the file if the heap is too small for it. */
  public static <T> T withinMemory(Path file, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (OutOfMemoryError e) {
      throw new InvalidInputException(
          file
              + ": it does not fit in the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB of memory that Java may use; raise that with the Java option -Xmx");
    }
  }
}
