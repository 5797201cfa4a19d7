package io.dasddp.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.commons.csv.CSVFormat;

/** Rows of CSV in which a spreadsheet takes no text for a formula. */
public final class Csv {
  private Csv() {}

  /** Returns one line. Numbers keep every digit, and one that is not finite is left empty. */
  public static String row(Object... cells) {
    return CSVFormat.DEFAULT.format(Arrays.stream(cells).map(Csv::cell).toArray()) + "\n";
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : "";
    }
    String text = value.toString();
    return value instanceof Number || !text.matches("(?s)\\s*[-=+@].*") ? text : "'" + text;
  }
}
