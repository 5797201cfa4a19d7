package io.dasddp.cli.internal.policy;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.training.Result;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.output.Outputs;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where training keeps its policy. */
public final class PolicyFileOptions {
  private static final String FAILED_SAVE = "The policy was not saved";

  @Option(
      names = "--policy",
      paramLabel = "FILE",
      description = "Save the policy as it trains, and on Ctrl-C.")
  @Nullable Path path;

  @Option(names = "--resume", description = "Continue from the policy file.")
  boolean resume;

  public TrainingOptions applyTo(TrainingOptions options, Outputs outputs) {
    if (path == null) {
      if (resume) {
        throw new InvalidInputException(
            "--resume needs the file to continue from; add --policy FILE");
      }
      return options;
    }
    return options
        .withPolicyFile(outputs.claim("--policy", path).orElseThrow().path())
        .withResume(resume);
  }

  /** Repeats a failed save on standard error, where a script that keeps only the result sees it. */
  public void warnIfUnsaved(Console console, Result result) {
    result.notes().stream().filter(note -> note.startsWith(FAILED_SAVE)).forEach(console::warn);
  }
}
