package io.dasddp.cli.internal;

import io.dasddp.cli.internal.console.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code dasddp completion}. */
@Command(description = "Print a completion script for bash and zsh.")
final class CompletionCommand implements Runnable {
  @Spec CommandSpec spec = CommandSpec.create();

  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    console.out().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
  }
}
