package io.dasddp.interdiction.internal.convert;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.instance.Cost;
import io.dasddp.io.table.Sheet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A sheet of arcs, sites or observations, whose cells are asked for by what they mean. */
final class ItemTable {
  private static final Set<String> NAMES = Set.of("name", "from", "to");

  private final Sheet sheet;
  private final List<String> keys;

  private ItemTable(Sheet sheet) {
    this.sheet = sheet;
    this.keys = keys(sheet.header());
    sheet.readAhead(column -> !NAMES.contains(keys.get(column)));
  }

  /** Reads the table under the first row that has all the given headings. */
  static ItemTable parse(String text, String... headings) {
    return new ItemTable(
        Sheet.of(
            text,
            cells -> keys(cells).containsAll(List.of(headings)),
            "the headings " + String.join(", ", headings)));
  }

  /** Returns a heading without its case or a unit in brackets, and by its main name. */
  static String key(String heading) {
    String key = heading.toLowerCase(Locale.ROOT).replaceFirst("(?s)[(\\[].*", "").strip();
    return switch (key) {
      case "tail", "source", "origin" -> "from";
      case "head", "target", "destination" -> "to";
      case "kind" -> "type";
      default -> key;
    };
  }

  List<String> header() {
    return sheet.header();
  }

  /** Hands over each row, putting its number in front of any refusal. */
  void forEach(Consumer<Row> reader) {
    while (sheet.advance()) {
      try {
        reader.accept(new Row());
      } catch (InvalidInputException e) {
        throw sheet.refusal(sheet.row(), String.valueOf(e.getMessage()));
      }
    }
  }

  private static List<String> keys(List<String> headings) {
    return headings.stream().map(ItemTable::key).toList();
  }

  /** The row in hand. A cell that is missing is empty. */
  final class Row {
    String text(String key) {
      if (keys.indexOf(key) != keys.lastIndexOf(key)) {
        throw new InvalidInputException("two columns give '" + key + "'; rename or remove one");
      }
      return sheet.text(keys.indexOf(key));
    }

    String name(String key) {
      if (text(key).isEmpty()) {
        throw new InvalidInputException("'" + key + "' is empty; give a name");
      }
      return text(key);
    }

    boolean says(String key, String... words) {
      return Stream.of(words).anyMatch(text(key)::equalsIgnoreCase);
    }

    double number(String key) {
      return sheet.number(key, text(key));
    }

    double number(int column) {
      return sheet.number(header().get(column), sheet.text(column));
    }

    /** Returns the cost of an attack, which is 1 where none is given. */
    Cost cost() {
      if (says("cost", "never", "inf", "infinity")) {
        return Cost.NEVER;
      }
      return text("cost").isEmpty() ? Cost.UNIT : Cost.of(number("cost"));
    }
  }
}
