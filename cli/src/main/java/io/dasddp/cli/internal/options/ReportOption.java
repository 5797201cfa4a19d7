package io.dasddp.cli.internal.options;

import io.dasddp.cli.internal.output.OutputFile;
import io.dasddp.cli.internal.output.Outputs;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --report} option. */
public final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write a self-contained HTML report.")
  @Nullable Path path;

  public Optional<OutputFile> claim(Outputs outputs) {
    return outputs.claim("--report", path);
  }
}
