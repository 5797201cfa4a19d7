package io.dasddp.cli.internal.bench;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of the ways that are compared, and its name in the tables. */
record Configuration(String name, List<String> words) {
  private static final Pattern NAMED = Pattern.compile("(?s)(\\w[\\w.+-]*):(.*)");

  /** Reads {@code NAME: OPTIONS}, or options that are their own name. */
  static Configuration of(String text) {
    Matcher named = NAMED.matcher(text.strip());
    return named.matches()
        ? new Configuration(named.group(1), Arguments.of(named.group(2)))
        : new Configuration(text.isBlank() ? "default" : text.strip(), Arguments.of(text));
  }
}
