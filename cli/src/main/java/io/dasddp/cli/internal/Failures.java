package io.dasddp.cli.internal;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.SolverException;
import io.dasddp.api.UnsolvableModelException;
import io.dasddp.cli.internal.console.Console;
import io.dasddp.cli.internal.console.ExitCode;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit code. Only a defect shows a stack trace. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
  private final Console console;

  Failures(Console console) {
    this.console = console;
  }

  @Override
  public int handleParseException(ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    if (args.length == 0) {
      command.usage(console.err());
      return ExitCode.BAD_INPUT;
    }
    List<String> similar =
        failure instanceof UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    console.error(
        failure.getMessage()
            + (similar.isEmpty() ? "" : "\nDid you mean " + String.join(" or ", similar) + "?")
            + "\nSee '"
            + command.getCommandSpec().qualifiedName()
            + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof InvalidInputException) {
      console.error(message);
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof UnsolvableModelException) {
      console.error(message);
      return ExitCode.UNSOLVABLE;
    }
    if (failure instanceof SolverException || failure instanceof UncheckedIOException) {
      console.error(message);
    } else {
      console.error("internal failure: " + failure);
      failure.printStackTrace(console.err());
    }
    return ExitCode.FAILURE;
  }
}
