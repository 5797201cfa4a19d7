package io.dasddp.solver.highs.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads as much of the LP and MPS formats as HiGHS's two public regression models use. */
final class PublicModels {
  private static final Pattern TERM = Pattern.compile("(-?) ?([\\d.]+) ([a-z])");

  private final Map<String, Integer> index = new HashMap<>();
  private final List<Column> columns = new ArrayList<>();

  static LinearProgram read(String name) throws IOException {
    String data = System.getProperty("dasddp.data", "");
    assumeFalse(data.isEmpty(), "no data folder");
    List<String> lines = Files.readAllLines(Path.of(data, "milp", name));
    return name.endsWith(".lp") ? new PublicModels().lp(lines) : new PublicModels().mps(lines);
  }

  private LinearProgram lp(List<String> lines) {
    List<Row> rows = new ArrayList<>();
    List<String> integers = List.of(lines.get(lines.indexOf("Generals") + 1).split(" ", -1));
    for (Matcher term = TERM.matcher(lines.get(0)); term.find(); ) {
      index.put(term.group(3), columns.size());
      columns.add(
          new Column(0, POSITIVE_INFINITY, coefficient(term), integers.contains(term.group(3))));
    }
    for (String line : lines) {
      String[] parts = line.strip().split(" <= ", -1);
      if (parts.length == 3) {
        bound(parts[1], "LO", Double.parseDouble(parts[0]));
        bound(parts[1], "UP", Double.parseDouble(parts[2]));
      } else if (parts.length == 2) {
        Row.Builder row = Row.builder();
        for (Matcher term = TERM.matcher(parts[0]); term.find(); ) {
          row.add(index.get(term.group(3)), coefficient(term));
        }
        rows.add(row.atMost(Double.parseDouble(parts[1])));
      }
    }
    return new LinearProgram(columns, rows);
  }

  private static double coefficient(Matcher term) {
    return Double.parseDouble(term.group(1) + term.group(2));
  }

  private LinearProgram mps(List<String> lines) {
    Map<String, String> senses = new LinkedHashMap<>();
    Map<String, Row.Builder> entries = new HashMap<>();
    Map<String, Double> sides = new HashMap<>();
    String section = "";
    boolean integer = false;
    for (String line : lines) {
      String[] f = line.strip().split("\\s+", -1);
      if (!line.startsWith(" ")) {
        section = f[0];
      } else if (section.equals("ROWS") && !f[0].equals("N")) {
        senses.put(f[1], f[0]);
        entries.put(f[1], Row.builder());
      } else if (line.contains("'MARKER'")) {
        integer = line.contains("'INTORG'");
      } else if (section.equals("COLUMNS")) {
        if (index.putIfAbsent(f[0], columns.size()) == null) {
          columns.add(new Column(0, POSITIVE_INFINITY, 0, integer));
        }
        if (entries.containsKey(f[1])) {
          entries.get(f[1]).add(index.get(f[0]), Double.parseDouble(f[2]));
        } else {
          columns.set(
              index.get(f[0]), new Column(0, POSITIVE_INFINITY, Double.parseDouble(f[2]), integer));
        }
      } else if (section.equals("RHS")) {
        sides.put(f[1], Double.parseDouble(f[2]));
      } else if (section.equals("BOUNDS")) {
        bound(f[2], f[0], f.length > 3 ? Double.parseDouble(f[3]) : 0);
      }
    }
    List<Row> rows = new ArrayList<>();
    senses.forEach(
        (name, sense) -> {
          double side = sides.getOrDefault(name, 0.0);
          rows.add(
              entries
                  .get(name)
                  .between(
                      sense.equals("L") ? NEGATIVE_INFINITY : side,
                      sense.equals("G") ? POSITIVE_INFINITY : side));
        });
    return new LinearProgram(columns, rows);
  }

  private void bound(String name, String kind, double value) {
    Column c = columns.get(index.get(name));
    columns.set(
        index.get(name),
        switch (kind) {
          case "LO" -> new Column(value, c.upper(), c.cost(), c.integer());
          case "UP" -> new Column(c.lower(), value, c.cost(), c.integer());
          case "FX" -> new Column(value, value, c.cost(), c.integer());
          case "BV" -> new Column(0, 1, c.cost(), true);
          case "FR" -> new Column(NEGATIVE_INFINITY, POSITIVE_INFINITY, c.cost(), c.integer());
          default -> throw new IllegalArgumentException(kind);
        });
  }
}
