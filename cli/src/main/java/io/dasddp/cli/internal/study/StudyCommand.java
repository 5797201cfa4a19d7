package io.dasddp.cli.internal.study;

import io.dasddp.cli.internal.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code dasddp study}, which only groups the studies. */
public final class StudyCommand {
  private StudyCommand() {}

  public static CommandSpec create(Console console) {
    CommandSpec study = CommandSpec.create();
    study.usageMessage().description("Repeat one of the paper's out-of-sample studies.");
    return study
        .addSubcommand("percentiles", subcommand(new PercentileStudy(console)))
        .addSubcommand("corruption", subcommand(new CorruptionStudy(console)));
  }

  private static CommandLine subcommand(Object study) {
    CommandLine command = new CommandLine(study);
    command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    return command;
  }
}
