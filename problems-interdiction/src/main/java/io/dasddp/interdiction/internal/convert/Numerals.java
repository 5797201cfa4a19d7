package io.dasddp.interdiction.internal.convert;

import io.dasddp.api.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers as one file spells them, with a decimal point or comma and perhaps grouped digits.
 */
final class Numerals {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,5}(\\.\\d*)?");

  private final char delimiter;
  private final boolean commas;
  private final boolean points;

  /** Learns the decimal mark from the cells that can be read only one way. */
  Numerals(char delimiter, List<String> cells) {
    this.delimiter = delimiter;
    List<String> telling = cells.stream().filter(cell -> !EITHER.matcher(cell).matches()).toList();
    commas =
        telling.stream().anyMatch(cell -> read(cell, false) == null && read(cell, true) != null);
    points =
        telling.stream().anyMatch(cell -> read(cell, true) == null && read(cell, false) != null);
  }

  /** Reads a number with a decimal point and nothing else. */
  static double plain(String what, String text) {
    if (!PLAIN.matcher(text).matches()) {
      throw new InvalidInputException(what + " is '" + text + "'; it must be a number");
    }
    return Double.parseDouble(text);
  }

  double parse(String what, String cell) {
    Double asPoint = read(cell, false);
    Double asComma = read(cell, true);
    if (asPoint == null || asComma == null || asPoint.equals(asComma)) {
      Double value = asPoint == null ? asComma : asPoint;
      return value == null ? plain(what, cell) : value;
    }
    // Without evidence, only the mark that goes with the delimiter is taken as the decimal one.
    if (commas == points && cell.contains(",") != (delimiter == ';')) {
      throw new InvalidInputException(
          what
              + " is '"
              + cell
              + "', which could be "
              + asPoint
              + " or "
              + asComma
              + "; write it without a thousands separator, or with a fourth decimal");
    }
    return (commas == points ? delimiter == ';' : commas) ? asComma : asPoint;
  }

  private static @Nullable Double read(String cell, boolean decimalComma) {
    String text =
        decimalComma ? cell.replace('.', '\0').replace(',', '.').replace('\0', ',') : cell;
    text =
        text.replace('\u2212', '-')
            .replace(' ', ',')
            .replace('\u00A0', ',')
            .replace('\u202F', ',')
            .replace('\'', ',');
    text = GROUPED.matcher(text).matches() ? text.replace(",", "") : text;
    return PLAIN.matcher(text).matches() ? Double.valueOf(text) : null;
  }
}
