package io.dasddp.cli.internal.paths;

import io.dasddp.api.InvalidInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one streamed file, learning its decimal mark from the cells so far. */
final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
  private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([., '\u202F])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");

  private boolean commas;

  Decimals(char delimiter) {
    commas = delimiter == ';';
  }

  /** A refusal's message continues a sentence whose subject is the cell. */
  double parse(String cell) {
    String text = cell.replace('\u2212', '-');
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && !MAY_BE_THOUSANDS.matcher(text).matches()) {
      text = text.replace(grouped.group(1), "");
    }
    if (!NUMBER.matcher(text).matches()) {
      throw new InvalidInputException(
          "is " + (cell.isEmpty() ? "empty" : "'" + cell + "'") + "; give a number, without units");
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    if (text.indexOf(commas ? '.' : ',') >= 0) {
      if (MAY_BE_THOUSANDS.matcher(text).matches()) {
        throw new InvalidInputException(
            "is '"
                + cell
                + "', which could be "
                + value
                + " or "
                + Math.round(1000 * value)
                + "; write it without a thousands separator, or with a fourth decimal");
      }
      commas = !commas;
    }
    return value;
  }
}
