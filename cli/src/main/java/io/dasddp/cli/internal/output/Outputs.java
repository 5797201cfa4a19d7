package io.dasddp.cli.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks a command's output files before its work, so that none replaces an input or another. */
public final class Outputs {
  private final List<Path> taken;

  public Outputs(List<Path> inputs) {
    taken = new ArrayList<>(inputs);
  }

  /** Returns the file that an option names, if it was given. */
  public Optional<OutputFile> claim(String option, @Nullable Path path) {
    Optional<OutputFile> file = Optional.ofNullable(path).map(p -> OutputFile.of(option, p, taken));
    file.ifPresent(claimed -> taken.add(claimed.path()));
    return file;
  }
}
