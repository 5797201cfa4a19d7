package io.dasddp.tck.spi;

import java.util.Locale;

/**
 * The result of one rule on one plugin.
 *
 * @param plugin the plugin's id, or the kind of a provider that could not be loaded
 * @param rule the rule's number and text; empty for an unusable plugin
 * @param outcome what came of it
 * @param detail the counterexample, or why the plugin is unusable or the rule was skipped;
 *     otherwise empty
 */
public record RuleVerdict(String plugin, String rule, Outcome outcome, String detail) {
  /** What came of a rule. */
  public enum Outcome {
    PASSED,
    FAILED,
    /** The rule checks a capability that the plugin does not declare. */
    UNCLAIMED,
    /** The rule cannot be checked on the user's model. */
    SKIPPED,
    /** The plugin cannot run here, so none of its rules did. */
    UNUSABLE
  }

  /** Returns the verdict as a user reads it: one line, and for a failure the counterexample. */
  @Override
  public String toString() {
    String label =
        String.format(
            Locale.ROOT,
            "%-9s ",
            outcome == Outcome.FAILED ? outcome : outcome.name().toLowerCase(Locale.ROOT));
    return label
        + switch (outcome) {
          case PASSED, UNCLAIMED -> plugin + " " + rule;
          case FAILED -> detail;
          case SKIPPED -> plugin + " " + rule + "\n" + detail.indent(2).stripTrailing();
          case UNUSABLE -> plugin + ": " + detail;
        };
  }
}
