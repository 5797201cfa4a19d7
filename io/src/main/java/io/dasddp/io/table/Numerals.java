package io.dasddp.io.table;

import io.dasddp.api.InvalidInputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers as one file spells them, with a decimal point or comma and perhaps grouped digits.
 */
public final class Numerals {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,5}(\\.\\d*)?");

  private final char delimiter;
  private boolean commas;
  private boolean points;

  Numerals(char delimiter) {
    this.delimiter = delimiter;
  }

  /** Reads a number with a decimal point and nothing else. */
  public static double plain(String what, String text) {
    if (!PLAIN.matcher(text).matches()) {
      throw new InvalidInputException(
          what
              + " is "
              + (text.isEmpty() ? "empty" : "'" + text + "'")
              + "; give a number, without units");
    }
    return Double.parseDouble(text);
  }

  /** Notes the decimal mark of a cell that can be read only one way. */
  void learn(String cell) {
    note(read(cell, false), read(cell, true));
  }

  double parse(String what, String cell) {
    Double asPoint = read(cell, false);
    Double asComma = read(cell, true);
    note(asPoint, asComma);
    if (asPoint == null || asComma == null || asPoint.equals(asComma)) {
      Double value = asPoint == null ? asComma : asPoint;
      return value == null ? plain(what, cell) : value;
    }
    if (commas != points) {
      return commas ? asComma : asPoint;
    }
    // Without evidence, only the mark that goes with the delimiter is taken as the decimal one.
    if (cell.contains(",") != (delimiter == ';')) {
      throw new InvalidInputException(
          what
              + " is '"
              + cell
              + "', which could be "
              + Math.min(asPoint, asComma)
              + " or "
              + Math.max(asPoint, asComma)
              + "; write it without a thousands separator, or with a fourth decimal");
    }
    // That reading then counts as evidence, so that no later cell of its shape is read another way.
    commas |= delimiter == ';';
    points |= delimiter != ';';
    return delimiter == ';' ? asComma : asPoint;
  }

  private void note(@Nullable Double asPoint, @Nullable Double asComma) {
    commas |= asPoint == null && asComma != null;
    points |= asComma == null && asPoint != null;
  }

  private static @Nullable Double read(String cell, boolean decimalComma) {
    String text =
        decimalComma ? cell.replace('.', '\0').replace(',', '.').replace('\0', ',') : cell;
    text = text.replace('\u2212', '-').replace(' ', ',').replace('\u202F', ',').replace('\'', ',');
    text = GROUPED.matcher(text).matches() ? text.replace(",", "") : text;
    return PLAIN.matcher(text).matches() ? Double.valueOf(text) : null;
  }
}
