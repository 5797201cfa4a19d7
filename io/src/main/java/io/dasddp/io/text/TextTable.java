package io.dasddp.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Rows of text in aligned columns. */
public final class TextTable {
  private final int textColumns;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table whose first columns hold text. The others hold numbers, and align right. */
  public TextTable(int textColumns) {
    this.textColumns = textColumns;
  }

  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  public TextTable row(List<String> cells) {
    rows.add(cells.stream().map(Text::harmless).toList());
    return this;
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int j = 0; j < row.size(); j++) {
        widths[j] = Math.max(widths[j], row.get(j).length());
      }
    }
    StringJoiner lines = new StringJoiner("\n");
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int j = 0; j < row.size(); j++) {
        String padding = " ".repeat(widths[j] - row.get(j).length());
        line.add(j < textColumns ? row.get(j) + padding : padding + row.get(j));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines.toString();
  }
}
