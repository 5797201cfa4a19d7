package io.dasddp.cli.internal.report;

import io.dasddp.api.model.Model;
import io.dasddp.interdiction.internal.file.InstanceFiles;
import io.dasddp.interdiction.internal.instance.Instance;
import java.nio.file.Path;
import java.util.Optional;

/** A model with the file that it came from. */
public record Subject(Path file, Model model) {
  /** Reads the file again as an interdiction instance, if it is one. Its warnings were shown. */
  public Optional<Instance> instance() {
    return InstanceFiles.accepts(file)
        ? Optional.of(InstanceFiles.read(file, warning -> {}))
        : Optional.empty();
  }
}
