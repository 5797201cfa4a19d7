package io.dasddp.formats.internal.smps;

import io.dasddp.formats.internal.Bounds;
import io.dasddp.formats.internal.smps.Entry.Kind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** A stoch file, as the sources of randomness that it lists. */
final class StochFile {
  private static final Map<String, Kind> BOUNDS =
      Map.of("LO", Kind.LO, "LI", Kind.LO, "UP", Kind.UP, "UI", Kind.UP, "FX", Kind.FX);

  /** The INDEP elements by entry and the blocks by name. */
  final Map<Object, RandomBlock> blocks = new LinkedHashMap<>();

  final RandomBlock tree = new RandomBlock("the scenarios");
  private final Map<String, Integer> scenarios = new HashMap<>();
  private final Map<Entry, RandomBlock> owners = new HashMap<>();
  private final CoreFile core;
  private final TimeFile periods;
  private final Consumer<String> warnings;
  private String operation = "";

  StochFile(List<Section> sections, CoreFile core, TimeFile periods, Consumer<String> warnings) {
    this.core = core;
    this.periods = periods;
    this.warnings = warnings;
    for (Section section : sections) {
      switch (section.name()) {
        case "STOCH", "NAME" ->
            section
                .lines()
                .forEach(line -> line.expect(0, 0, "the header INDEP, BLOCKS or SCENARIOS first"));
        case "INDEP" -> {
          readOptions(section.header());
          section.lines().forEach(this::readElement);
        }
        case "BLOCKS" -> readGroups(section, "BL", this::startRealization);
        case "SCENARIOS" -> readGroups(section, "SC", this::startScenario);
        default -> throw section.unsupported();
      }
    }
  }

  private void readOptions(Line header) {
    operation = "REPLACE";
    for (int i = 1; i < header.size(); i++) {
      if (Set.of("REPLACE", "ADD", "MULTIPLY").contains(header.word(i))) {
        operation = header.word(i);
      } else if (!header.word(i).equals("DISCRETE") && !Line.isNumber(header.field(i))) {
        throw header.refusal(
            "the distribution "
                + header.field(i)
                + " is outside the model class; sample it, and list the outcomes as DISCRETE");
      }
    }
  }

  private void readElement(Line line) {
    int value = isBound(line) ? 3 : 2;
    line.expect(value + 2, value + 3, "a column, a row, a value, a period and a probability");
    Entry entry = entry(line, value - 1);
    RandomBlock source =
        blocks.computeIfAbsent(entry, absent -> new RandomBlock(core.describe(entry)));
    add(source, line, -1, line.size() == value + 3 ? line.field(value + 1) : "", line.size() - 1);
    change(source, line, value - 1);
  }

  private void readGroups(Section section, String code, Function<Line, RandomBlock> start) {
    readOptions(section.header());
    RandomBlock source = null;
    for (Line line : section.lines()) {
      if (line.word(0).equals(code) && !namesEntry(line)) {
        source = start.apply(line);
      } else if (source == null) {
        throw line.refusal("a line that starts with " + code + " must come first");
      } else if (isBound(line)) {
        line.expect(4, 4, "a bound type, a name, a column and a value");
        change(source, line, 2);
      } else {
        line.expect(3, 5, "a column, then one or two rows with a value each");
        for (int i = 1; i < line.size(); i += 2) {
          change(source, line, i);
        }
      }
    }
  }

  private RandomBlock startRealization(Line line) {
    line.expect(3, 4, "BL, the block, a period and a probability");
    RandomBlock source =
        blocks.computeIfAbsent(line.field(1), name -> new RandomBlock("the block '" + name + "'"));
    add(
        source,
        line,
        source.outcomes.isEmpty() ? -1 : 0,
        line.size() == 4 ? line.field(2) : "",
        line.size() - 1);
    return source;
  }

  private RandomBlock startScenario(Line line) {
    line.expect(4, 5, "SC, the scenario, its parent, a probability and a period");
    int parent = scenarios.getOrDefault(line.field(2), -1);
    if (parent < 0 && !line.word(2).equals("ROOT")) {
      throw line.refusal(
          "the parent '" + line.field(2) + "' is neither ROOT nor an earlier scenario");
    }
    if (scenarios.put(line.field(1), tree.outcomes.size()) != null) {
      throw line.refusal("the scenario '" + line.field(1) + "' is declared twice");
    }
    add(tree, line, parent, line.size() == 5 ? line.field(4) : "", 3);
    return tree;
  }

  private void add(RandomBlock source, Line line, int parent, String period, int probabilityField) {
    int stage = periods.find(period);
    if (stage < 0 && !period.isEmpty()) {
      warnings.accept(
          line.file()
              + ": the time file has no period '"
              + period
              + "', so the rows and columns decided the stage");
    }
    source.outcomes.add(
        new RandomBlock.Outcome(
            line, parent, stage, line.probability(probabilityField), new LinkedHashMap<>()));
  }

  /** Records, in a source's latest outcome, the value that follows a field. */
  private void change(RandomBlock source, Line line, int field) {
    Entry entry = entry(line, field);
    double given = line.value(field + 1);
    if (core.ignores(entry.row())) {
      return;
    }
    RandomBlock owner = owners.computeIfAbsent(entry, absent -> source);
    if (!owner.equals(source)) {
      throw line.refusal(
          core.describe(entry)
              + " is already random from line "
              + owner.firstLine().number()
              + "; give it one distribution");
    }
    double value =
        switch (operation) {
          case "ADD" -> core.value(entry) + given;
          case "MULTIPLY" -> core.value(entry) * given;
          default -> given;
        };
    if (!Double.isFinite(Bounds.of(value))) {
      throw line.refusal(
          core.describe(entry) + " becomes " + value + "; a random value must be finite");
    }
    if (source.outcomes.get(source.outcomes.size() - 1).changes().put(entry, value) != null) {
      throw line.refusal(core.describe(entry) + " is given twice in one outcome; keep one value");
    }
  }

  /** Tells a column that happens to be called BL, SC or UP from that code. */
  private boolean namesEntry(Line line) {
    return line.size() > 2
        && core.columns.has(line.field(0))
        && core.rows.has(line.field(1))
        && Line.isNumber(line.field(2));
  }

  private boolean isBound(Line line) {
    return BOUNDS.containsKey(line.word(0)) && !namesEntry(line);
  }

  /** Returns the entry whose row, or for a bound whose column, stands in a field. */
  private Entry entry(Line line, int field) {
    if (isBound(line)) {
      return Entry.ofColumn(
          Objects.requireNonNull(BOUNDS.get(line.word(0))), core.columns.find(line, field));
    }
    int row = core.rows.find(line, field);
    if (!core.columns.has(line.field(0))) {
      if (namesVector(line, "RHS")) {
        return Entry.ofRow(Kind.RHS, row);
      }
      if (namesVector(line, "RANGES")) {
        return Entry.ofRow(Kind.RANGE, row);
      }
    }
    return new Entry(Kind.MATRIX, row, core.columns.find(line, 0));
  }

  private boolean namesVector(Line line, String section) {
    return line.word(0).equals(section)
        || line.field(0).equalsIgnoreCase(core.vectors.get(section));
  }
}
