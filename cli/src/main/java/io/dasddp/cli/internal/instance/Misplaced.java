package io.dasddp.cli.internal.instance;

import io.dasddp.api.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;

/** Refuses options that would otherwise be ignored without a word. */
final class Misplaced {
  private Misplaced() {}

  static void refuse(CommandSpec command, String where, String... options) {
    for (String option : options) {
      if (!command.findOption(option).originalStringValues().isEmpty()) {
        throw new InvalidInputException(option + " has no meaning " + where + "; drop it");
      }
    }
  }
}
