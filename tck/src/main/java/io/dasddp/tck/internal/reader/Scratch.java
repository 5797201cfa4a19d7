package io.dasddp.tck.internal.reader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** A temporary folder, in which files may be damaged. */
record Scratch(Path folder) {
  /** Work with files. */
  @FunctionalInterface
  interface Work {
    void run(Scratch scratch) throws IOException;
  }

  /** Does some work in a new folder, and then deletes that. */
  static void use(Work work) {
    try {
      Path folder = Files.createTempDirectory("dasddp-tck");
      try {
        work.run(new Scratch(folder));
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Copies a file with those beside it that share the start of its name, since some formats have
   * several.
   */
  Path copy(Path file) throws IOException {
    try (Stream<Path> beside =
        Files.list(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
      for (Path other : beside.filter(Files::isRegularFile).toList()) {
        if (!stem(other).isEmpty() && stem(file).startsWith(stem(other))) {
          Files.write(folder.resolve(other.getFileName()), Files.readAllBytes(other));
        }
      }
    }
    return Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\..*", "");
  }
}
