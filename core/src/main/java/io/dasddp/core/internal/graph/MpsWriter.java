package io.dasddp.core.internal.graph;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a program in free MPS. Names become plain tokens, so that no user's text can change its
 * meaning.
 */
public final class MpsWriter {
  private MpsWriter() {}

  /**
   * Writes a program that is minimised.
   *
   * @param names names for the first columns; the others are numbered
   */
  public static void write(LinearProgram program, List<String> names, Writer out)
      throws IOException {
    List<Column> columns = program.columns();
    List<Row> rows = program.rows();
    List<StringBuilder> entries = new ArrayList<>();
    List<String> tokens = new ArrayList<>();
    for (int j = 0; j < columns.size(); j++) {
      tokens.add("c" + j + (j < names.size() ? "_" + token(names.get(j)) : ""));
      entries.add(new StringBuilder(" " + tokens.get(j) + " cost " + columns.get(j).cost() + "\n"));
    }
    StringBuilder sides = new StringBuilder("RHS\n");
    StringBuilder ranges = new StringBuilder();
    out.write("NAME dasddp\nROWS\n N cost\n");
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      boolean below = Double.isFinite(row.lower());
      boolean above = Double.isFinite(row.upper());
      if (!below && !above) {
        continue;
      }
      out.write((row.lower() == row.upper() ? " E r" : below ? " G r" : " L r") + r + "\n");
      sides.append(" rhs r" + r + " " + (below ? row.lower() : row.upper()) + "\n");
      if (below && above && row.lower() < row.upper()) {
        ranges.append(" range r" + r + " " + (row.upper() - row.lower()) + "\n");
      }
      for (int k = 0; k < row.size(); k++) {
        entries
            .get(row.column(k))
            .append(" " + tokens.get(row.column(k)) + " r" + r + " " + row.coefficient(k) + "\n");
      }
    }
    out.write("COLUMNS\n");
    for (int j = 0; j < columns.size(); j++) {
      if (columns.get(j).integer()) {
        out.append(" m 'MARKER' 'INTORG'\n")
            .append(entries.get(j))
            .append(" m 'MARKER' 'INTEND'\n");
      } else {
        out.append(entries.get(j));
      }
    }
    out.append(sides).append(ranges.isEmpty() ? "" : "RANGES\n").append(ranges).append("BOUNDS\n");
    for (int j = 0; j < columns.size(); j++) {
      Column column = columns.get(j);
      String name = " bound " + tokens.get(j);
      out.write(
          Double.isFinite(column.lower())
              ? " LO" + name + " " + column.lower() + "\n"
              : " MI" + name + "\n");
      out.write(
          Double.isFinite(column.upper())
              ? " UP" + name + " " + column.upper() + "\n"
              : " PL" + name + "\n");
    }
    out.write("ENDATA\n");
  }

  private static String token(String name) {
    return name.substring(0, Math.min(name.length(), 100)).replaceAll("[^A-Za-z0-9_.\\[\\]-]", "_");
  }
}
