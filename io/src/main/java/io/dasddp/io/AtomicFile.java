package io.dasddp.io;

import io.dasddp.api.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file so that a crash or a full disk leaves its previous content in place. */
public final class AtomicFile {
  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content {
    /**
     * Writes everything, flushing any writer that it puts on the stream. It does not close the
     * stream.
     */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Writes to a hidden file beside the target, forces it to disk and moves it over the target. A
   * device or a pipe is written directly.
   *
   * @throws InvalidInputException if that fails; the target is then as it was
   */
  public static void write(Path file, Content content) {
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw new InvalidInputException(
              "it cannot be written ("
                  + e
                  + "); check the folder, its permissions and the free space",
              e)
          .in(file);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    // One fixed name, so that killed runs leave at most one stray file and the next write removes
    // it.
    Path partial = target.resolveSibling("." + target.getFileName() + ".partial");
    Files.deleteIfExists(partial);
    Files.createFile(partial);
    try {
      try (FileOutputStream raw = new FileOutputStream(partial.toFile())) {
        OutputStream out = new BufferedOutputStream(raw, 1 << 16);
        content.writeTo(out);
        out.flush();
        raw.getFD().sync();
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
