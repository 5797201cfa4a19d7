package io.dasddp.core.internal.policy;

import io.dasddp.io.AtomicFile;
import java.nio.file.Path;

/** The content of a policy file. docs/policies.md describes the format. */
public record PolicyFile(Identity identity, Knowledge knowledge) {
  static final String FORMAT = "dasddp-policy";
  static final int VERSION = 1;

  /** Reads a file, or refuses it as damaged, foreign or too new. */
  public static PolicyFile read(Path file) {
    return PolicyReader.read(file);
  }

  /** Writes the file atomically. */
  public void write(Path file) {
    AtomicFile.write(file, out -> PolicyWriter.write(this, out));
  }
}
