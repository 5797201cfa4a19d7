package io.dasddp.cli.internal.paths;

import io.dasddp.api.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV table as a spreadsheet saves it, read one row at a time: any common delimiter, titles above
 * it and blank rows in it. It closes its file at the last row or a refusal.
 */
final class Sheet implements AutoCloseable {
  private static final int TITLE_ROWS = 100;
  private static final String DELIMITERS = ",;\t|";

  private final Path file;
  private final BufferedReader reader;
  private List<String> header = List.of();
  private char delimiter = ',';
  private long headerRow;
  private final Iterator<CSVRecord> records;
  private final Decimals decimals;
  private List<String> cells = List.of();
  private long row;

  /** Opens the table under the first row that has one of some headings. */
  Sheet(Path file, Collection<String> headings, Consumer<String> warnings) {
    this.file = file;
    try {
      reader = Decoder.open(file, warnings);
      findHeader(headings);
      records = CSVParser.parse(reader, format(delimiter)).iterator();
    } catch (IOException e) {
      throw new InvalidInputException(
          file + ": it cannot be read (" + e.getMessage() + "); check the name and the file", e);
    }
    decimals = new Decimals(delimiter);
    row = headerRow;
  }

  List<String> header() {
    return header;
  }

  /** Returns the column of a heading, in any case if no heading matches exactly, or else -1. */
  int column(String name) {
    String heading = tidy(name);
    Predicate<String> matches =
        header.contains(heading) ? heading::equals : heading::equalsIgnoreCase;
    int[] found =
        IntStream.range(0, header.size()).filter(k -> matches.test(header.get(k))).toArray();
    if (found.length > 1) {
      throw refusal(headerRow, "two columns are headed '" + heading + "'; remove one");
    }
    return found.length == 0 ? -1 : found[0];
  }

  /** Moves to the next row that is not blank, and returns whether there is one. */
  boolean advance() {
    try {
      while (records.hasNext()) {
        cells = tidy(records.next());
        row++;
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
          throw refusal(
              row,
              "it has more cells than the header; put quotes around a cell that holds the delimiter");
        }
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          return true;
        }
      }
    } catch (UncheckedIOException e) {
      throw refusal(
          row + 1, "a quotation mark is never closed, or the file is cut short; save it again");
    }
    close();
    return false;
  }

  long row() {
    return row;
  }

  /** Returns a cell of this row, which is empty if the row or the table lacks it. */
  String text(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  double number(int column) {
    try {
      return decimals.parse(text(column));
    } catch (InvalidInputException e) {
      throw refusal(row, "'" + header.get(column) + "' " + e.getMessage());
    }
  }

  InvalidInputException refusal(long at, String cause) {
    close();
    return new InvalidInputException(file + ", row " + at + ": " + cause);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void findHeader(Collection<String> headings) throws IOException {
    Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    headings.forEach(heading -> wanted.add(tidy(heading)));
    long most = 0;
    for (String line = reader.readLine();
        line != null && ++headerRow <= TITLE_ROWS;
        line = reader.readLine()) {
      for (int k = 0; k < DELIMITERS.length(); k++) {
        try (CSVParser parser =
            CSVParser.parse(
                line.replace("\uFEFF", ""),
                format(DELIMITERS.charAt(k)).builder().setLenientEof(true).get())) {
          List<String> split = parser.stream().findFirst().map(Sheet::tidy).orElse(List.of());
          if (split.stream().anyMatch(wanted::contains) && split.size() > most) {
            most = split.size();
            header = split;
            delimiter = DELIMITERS.charAt(k);
          }
        }
      }
      if (most > 0) {
        return;
      }
    }
    close();
    throw new InvalidInputException(
        file
            + ": no row has a heading such as '"
            + headings.iterator().next()
            + "'; add a header row that names the random variables");
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  private static List<String> tidy(CSVRecord record) {
    return record.stream().map(Sheet::tidy).toList();
  }

  /** Trimming also drops the Ctrl-Z with which DOS tools end a file. */
  private static String tidy(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ').trim();
  }
}
