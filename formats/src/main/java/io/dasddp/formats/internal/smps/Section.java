package io.dasddp.formats.internal.smps;

import io.dasddp.api.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A header line of an SMPS file, with the data lines under it. */
record Section(Line header, List<Line> lines) {
  private static final Set<String> KEYWORDS =
      Set.of(
          "NAME",
          "OBJSENSE",
          "OBJSENS",
          "OBJNAME",
          "ROWS",
          "COLUMNS",
          "RHS",
          "RANGES",
          "BOUNDS",
          "SOS",
          "QUADOBJ",
          "QMATRIX",
          "QSECTION",
          "QCMATRIX",
          "CSECTION",
          "INDICATORS",
          "TIME",
          "PERIODS",
          "STOCH",
          "INDEP",
          "BLOCKS",
          "SCENARIOS",
          "NODES",
          "DISTRIB",
          "SIMPLE",
          "ROBUST",
          "PLINQUAD",
          "CHANCE",
          "ICC",
          "ENDATA");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");

  /** Where each field of the fixed format starts and ends. */
  private static final int[][] FIELDS = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};

  String name() {
    return header.word(0);
  }

  InvalidInputException unsupported() {
    return header.refusal(
        "the section "
            + header.field(0)
            + " is unknown here or outside the model class, which has linear stages with finitely many independent outcomes");
  }

  /**
   * Returns whether a core file is in the fixed format with blanks inside names. Any other file in
   * the fixed format reads the same as a free one.
   */
  static boolean hasBlanksInNames(String core) {
    boolean blanks = false;
    boolean columns = false;
    for (String text : (Iterable<String>) core.lines()::iterator) {
      if (text.isBlank() || text.startsWith("*")) {
        continue;
      }
      if (!Character.isWhitespace(text.charAt(0))) {
        columns = text.strip().equalsIgnoreCase("COLUMNS");
        continue;
      }
      List<String> fields = fixedFields(text);
      if (fields.isEmpty()
          || (columns
              && !text.contains("MARKER")
              && (fields.size() < 3 || !Line.isNumber(fields.get(2))))) {
        return false;
      }
      blanks |= fields.stream().anyMatch(field -> field.contains(" "));
    }
    return blanks;
  }

  /** Cuts a file into sections, up to ENDATA. */
  static List<Section> split(Path file, String content, boolean fixed) {
    List<Section> sections = new ArrayList<>();
    boolean ended = false;
    int number = 0;
    for (String text : (Iterable<String>) content.lines()::iterator) {
      Line line = new Line(file, ++number, freeFields(text));
      if (line.size() == 0 || line.field(0).startsWith("*")) {
        continue;
      }
      if (ended) {
        throw line.refusal(
            "text follows ENDATA; remove it, or start it with * to make it a comment");
      }
      if (line.word(0).equals("ENDATA")) {
        ended = true;
      } else if (isHeader(line, text)) {
        sections.add(new Section(line, new ArrayList<>()));
      } else if (sections.isEmpty()) {
        throw line.refusal("a section header such as NAME must come first; start a comment with *");
      } else {
        List<String> fields = fixed ? fixedFields(text) : List.of();
        sections
            .get(sections.size() - 1)
            .lines
            .add(fields.isEmpty() ? line : new Line(file, number, fields));
      }
    }
    if (!ended) {
      throw new InvalidInputException(
          file + ": there is no ENDATA line, so the file may be cut short; copy it again");
    }
    return sections;
  }

  private static boolean isHeader(Line line, String text) {
    String word = line.word(0);
    // Free-format data may start in the first column, and a vector is often called RHS.
    boolean vector = line.size() > 2 && Set.of("RHS", "RANGES").contains(word);
    return KEYWORDS.contains(word) && !vector && text.startsWith(line.field(0));
  }

  private static List<String> freeFields(String text) {
    List<String> fields = new ArrayList<>();
    for (String field : BLANKS.split(text, -1)) {
      if (field.equals("$")) {
        break;
      }
      if (!field.isEmpty()) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** Returns the fields that are not blank, or none if the line does not keep to their columns. */
  private static List<String> fixedFields(String text) {
    String card = text + " ".repeat(Math.max(0, 61 - text.length()));
    List<String> fields = new ArrayList<>();
    int end = 0;
    for (int[] span : FIELDS) {
      if (!card.substring(end, span[0]).isBlank()) {
        return List.of();
      }
      end = span[1];
      String field = card.substring(span[0], end).strip();
      if (!field.isEmpty()) {
        fields.add(field);
      }
    }
    return text.contains("\t") || !card.substring(end).isBlank() ? List.of() : fields;
  }
}
