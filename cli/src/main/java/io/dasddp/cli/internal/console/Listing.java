package io.dasddp.cli.internal.console;

import io.dasddp.api.model.Model;
import io.dasddp.io.text.Text;
import io.dasddp.io.text.TextTable;
import java.util.List;
import java.util.Map;

/** The values of a decision, as a person reads them. */
public final class Listing {
  private static final int MOST = 40;

  private Listing() {}

  /** Lists the values that are not 0 or were not 0 before, with their labels. */
  public static String of(
      String heading, Map<String, Double> values, Map<String, Double> before, Model model) {
    List<Map.Entry<String, Double>> shown =
        values.entrySet().stream()
            .filter(e -> Math.abs(e.getValue()) > 1e-9 || before.getOrDefault(e.getKey(), 0.0) != 0)
            .toList();
    if (shown.isEmpty()) {
      return heading + ": every value is 0";
    }
    TextTable table = new TextTable(4);
    for (Map.Entry<String, Double> entry : shown.subList(0, Math.min(shown.size(), MOST))) {
      String name = entry.getKey();
      table.row(
          "",
          name + " = " + Text.number(entry.getValue()),
          model.label(name).orElse(""),
          entry.getValue().equals(before.get(name)) ? "(unchanged)" : "");
    }
    return heading
        + (shown.size() < values.size() ? " (the rest are 0):\n" : ":\n")
        + table
        + (shown.size() > MOST
            ? "\n  and " + (shown.size() - MOST) + " more, which --json lists"
            : "");
  }
}
