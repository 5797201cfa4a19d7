package io.dasddp.interdiction.internal.convert;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Cost;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV table as a spreadsheet saves it: any common delimiter, titles above it, blank rows in it.
 */
final class Table {
  private static final int TITLE_ROWS = 100;

  private final List<String> header;
  private final List<Row> rows = new ArrayList<>();
  private final Numerals numerals;

  private Table(char delimiter, List<CSVRecord> records) {
    header = cells(records.get(0));
    List<String> keys = header.stream().map(Table::key).toList();
    for (CSVRecord record : records.subList(1, records.size())) {
      if (cells(record).stream().anyMatch(cell -> !cell.isEmpty())) {
        rows.add(new Row(record.getRecordNumber(), keys, cells(record)));
      }
    }
    Set<String> texts = Set.of("name", "from", "to");
    numerals =
        new Numerals(
            delimiter,
            rows.stream()
                .flatMap(
                    row ->
                        IntStream.range(0, keys.size())
                            .filter(k -> !texts.contains(keys.get(k)))
                            .mapToObj(row::cell))
                .toList());
  }

  /** Reads the table under the first row that has the given headings. */
  static Table parse(String text, String... headings) {
    for (char delimiter : new char[] {',', ';', '\t', '|'}) {
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(delimiter)
              .setIgnoreEmptyLines(false)
              .setIgnoreSurroundingSpaces(true)
              .setTrailingData(true)
              .get();
      List<CSVRecord> records = new ArrayList<>();
      try (CSVParser parser = CSVParser.parse(text, format)) {
        for (CSVRecord record : parser) {
          if (!records.isEmpty()
              || cells(record).stream().map(Table::key).toList().containsAll(List.of(headings))) {
            Checks.count("rows", records.size(), 0, Checks.ITEMS);
            records.add(record);
          } else if (record.getRecordNumber() > TITLE_ROWS) {
            break;
          }
        }
      } catch (IOException | UncheckedIOException e) {
        if (!records.isEmpty()) {
          throw new InvalidInputException(
              "row "
                  + (records.get(records.size() - 1).getRecordNumber() + 1)
                  + ": a quotation mark is never closed",
              e);
        }
      }
      if (!records.isEmpty()) {
        return new Table(delimiter, records);
      }
    }
    throw new InvalidInputException(
        "no row has the headings " + String.join(", ", headings) + "; add a header row");
  }

  /** Returns a heading without its case or a unit in brackets, and by its main name. */
  static String key(String heading) {
    String key = heading.toLowerCase(Locale.ROOT).replaceFirst("[(\\[].*", "").strip();
    return switch (key) {
      case "tail", "source", "origin" -> "from";
      case "head", "target", "destination" -> "to";
      case "kind" -> "type";
      default -> key;
    };
  }

  List<String> header() {
    return header;
  }

  /** Hands over each row, putting its number in front of any refusal. */
  void forEach(Consumer<Row> reader) {
    for (Row row : rows) {
      Checks.at(
          "row " + row.number,
          () -> {
            if (row.cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
              throw new InvalidInputException(
                  "it has more cells than the header; put quotes around a cell that holds the delimiter");
            }
            reader.accept(row);
            return row;
          });
    }
  }

  private static List<String> cells(CSVRecord record) {
    return record.stream().map(cell -> cell.replace('\u00A0', ' ').strip()).toList();
  }

  /** One row that is not blank. A cell that is missing is empty. */
  final class Row {
    private final long number;
    private final List<String> keys;
    private final List<String> cells;

    private Row(long number, List<String> keys, List<String> cells) {
      this.number = number;
      this.keys = keys;
      this.cells = cells;
    }

    String text(String key) {
      if (keys.indexOf(key) != keys.lastIndexOf(key)) {
        throw new InvalidInputException("two columns give '" + key + "'; rename or remove one");
      }
      return cell(keys.indexOf(key));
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
      return numerals.parse(key, text(key));
    }

    double number(int column) {
      return numerals.parse(header.get(column), cell(column));
    }

    /** Returns the cost of an attack, which is 1 where none is given. */
    Cost cost() {
      if (says("cost", "never", "inf", "infinity")) {
        return Cost.NEVER;
      }
      return text("cost").isEmpty() ? Cost.UNIT : Cost.of(number("cost"));
    }

    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }
}
