package io.dasddp.tck.internal.rule;

import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.model.Distribution;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The finding that a plugin breaks a rule, and the checks that raise it. */
public final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Pattern PLACE = Pattern.compile("%s");
  private static final int FRAMES = 4;
  private static final int MOST_LINES = 30;
  private static final int MOST_CHARACTERS = 400;

  Violation(String finding) {
    super(finding);
  }

  /** Throws unless a condition holds. Each {@code %s} in the finding stands for one detail. */
  public static void require(boolean holds, String finding, Object... details) {
    if (!holds) {
      Iterator<Object> next = List.of(details).iterator();
      throw new Violation(
          PLACE.matcher(finding).replaceAll(place -> Matcher.quoteReplacement(show(next.next()))));
    }
  }

  /** Throws unless a number is within a tolerance of what it should be. */
  public static void requireClose(String what, double actual, double expected, double tolerance) {
    require(
        actual == expected || Math.abs(actual - expected) <= tolerance,
        "%s is %s, but should be %s",
        what,
        actual,
        expected);
  }

  /** Throws unless an action throws a certain kind of exception. */
  public static void requireRefusal(
      String what, Class<? extends RuntimeException> expected, Runnable action) {
    String outcome = "was accepted";
    try {
      action.run();
    } catch (RuntimeException e) {
      if (expected.isInstance(e)) {
        return;
      }
      outcome = "threw " + e;
    }
    throw new Violation(what + " " + outcome + ", but should throw " + expected.getSimpleName());
  }

  /** Returns how far a solver may miss a value: 1e-6, relative once the value exceeds 1. */
  public static double tolerance(double value) {
    return Double.isFinite(value) ? 1e-6 * Math.max(1, Math.abs(value)) : 0;
  }

  /** Returns a detail as text, cut short if it is large. The seed brings the whole of it back. */
  public static String show(Object detail) {
    List<String> lines = whole(detail).lines().toList();
    return lines.stream()
            .limit(MOST_LINES)
            .map(
                line ->
                    line.length() > MOST_CHARACTERS
                        ? line.substring(0, MOST_CHARACTERS) + " ..."
                        : line)
            .collect(Collectors.joining("\n"))
        + (lines.size() > MOST_LINES
            ? "\n  and " + (lines.size() - MOST_LINES) + " more lines"
            : "");
  }

  private static String whole(Object detail) {
    if (detail instanceof LinearProgram program) {
      StringBuilder text = new StringBuilder();
      for (int j = 0; j < program.columns().size(); j++) {
        text.append("\n  c").append(j).append(": ").append(program.columns().get(j));
      }
      program.rows().forEach(row -> text.append("\n  ").append(row));
      return text.toString();
    }
    if (detail instanceof Distribution distribution) {
      return IntStream.range(0, distribution.size())
          .mapToObj(
              i ->
                  "\n  "
                      + show(distribution.values(i))
                      + " with probability "
                      + distribution.probability(i))
          .collect(Collectors.joining());
    }
    return detail instanceof double[] numbers ? Arrays.toString(numbers) : detail.toString();
  }

  static String describe(Throwable failure) {
    if (failure instanceof Violation) {
      return String.valueOf(failure.getMessage());
    }
    return "it threw "
        + failure
        + Stream.of(failure.getStackTrace())
            .limit(FRAMES)
            .map(frame -> "\n  at " + frame)
            .collect(Collectors.joining());
  }
}
