package io.dasddp.io.table;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.io.InputFile;
import io.dasddp.io.ReadLimits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A table read one row at a time: any common delimiter, titles above it and blank rows in it. It
 * closes its file at the last row or a refusal.
 */
public final class Sheet implements AutoCloseable {
  private static final int TITLE_ROWS = 100;
  private static final char[] DELIMITERS = {',', ';', '\t', '|'};

  private record Line(long number, List<String> cells) {}

  private final @Nullable Path file;
  private final Reader reader;
  private final Iterator<CSVRecord> records;
  private final Numerals numerals;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private Line header = new Line(Long.MAX_VALUE, List.of());
  private char delimiter;
  private Line current;
  private long parsed;

  private Sheet(
      @Nullable Path file, BufferedReader text, Predicate<List<String>> isHeader, String wanted)
      throws IOException {
    this.file = file;
    StringBuilder start = new StringBuilder();
    String line;
    for (int k = 0; k <= TITLE_ROWS && (line = text.readLine()) != null; k++) {
      start.append(line.replace("\uFEFF", "")).append('\n');
    }
    findHeader(start.toString(), isHeader);
    if (header.cells.isEmpty()) {
      text.close();
      throw inFile(new InvalidInputException("no row has " + wanted + "; add a header row"));
    }
    PushbackReader whole = new PushbackReader(text, start.length());
    whole.unread(start.toString().toCharArray());
    reader = whole;
    records = CSVParser.parse(reader, format(delimiter).get()).iterator();
    numerals = new Numerals(delimiter);
    current = header;
  }

  /** Streams a file of any size, from the first row that has one of some headings, in any case. */
  public static Sheet open(Path file, Collection<String> headings, Consumer<String> warnings) {
    Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    headings.forEach(heading -> known.add(tidy(heading)));
    try {
      return new Sheet(
          file,
          InputFile.reader(file, warnings),
          cells -> cells.stream().anyMatch(known::contains),
          "a heading such as '" + headings.iterator().next() + "'");
    } catch (IOException e) {
      throw new InvalidInputException(
              "it cannot be read (" + e.getMessage() + "); check the name and the file", e)
          .in(file);
    }
  }

  /**
   * Reads a text whose file the caller names in refusals.
   *
   * @param wanted what a header has, in words
   */
  public static Sheet of(String text, Predicate<List<String>> isHeader, String wanted) {
    try {
      return new Sheet(null, new BufferedReader(new StringReader(text)), isHeader, wanted);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads all rows now, so that any cell of the numeric columns can show the decimal mark. */
  public void readAhead(IntPredicate numeric) {
    for (Line line = read(); line != null; line = read()) {
      if (ahead.size() == ReadLimits.MAX_ROWS) {
        throw new InvalidInputException(
            "the number of rows is "
                + (ahead.size() + 1)
                + "; it must be from 0 to "
                + ReadLimits.MAX_ROWS);
      }
      ahead.add(line);
      IntStream.range(0, Math.min(line.cells.size(), header().size()))
          .filter(numeric)
          .mapToObj(line.cells::get)
          .forEach(numerals::learn);
    }
  }

  public List<String> header() {
    return header.cells;
  }

  /** Returns the column of a heading, in any case if no heading matches exactly, or else -1. */
  public int column(String name) {
    String heading = tidy(name);
    Predicate<String> matches =
        header().contains(heading) ? heading::equals : heading::equalsIgnoreCase;
    int[] found =
        IntStream.range(0, header().size()).filter(k -> matches.test(header().get(k))).toArray();
    if (found.length > 1) {
      throw refusal(header.number, "two columns are headed '" + heading + "'; remove one");
    }
    return found.length == 0 ? -1 : found[0];
  }

  /** Moves to the next row that is not blank, and returns whether there is one. */
  public boolean advance() {
    Line next = ahead.isEmpty() ? read() : ahead.remove();
    if (next == null) {
      close();
      return false;
    }
    current = next;
    return true;
  }

  /** Returns the number of this row in the file, counted from 1. */
  public long row() {
    return current.number;
  }

  /** Returns a cell of this row, which is empty if the row or the table lacks it. */
  public String text(int column) {
    return column >= 0 && column < current.cells.size() ? current.cells.get(column) : "";
  }

  /** Returns a cell of this row as a number. */
  public double number(int column) {
    try {
      return number(header().get(column), text(column));
    } catch (InvalidInputException e) {
      throw refusal(row(), String.valueOf(e.getMessage()));
    }
  }

  /** Reads a cell as this table spells numbers. The caller names the row in a refusal. */
  public double number(String heading, String cell) {
    return numerals.parse("'" + heading + "'", cell);
  }

  /** Closes the file, and returns the error for a row. */
  public InvalidInputException refusal(long row, String cause) {
    close();
    return inFile(new InvalidInputException(cause).at("row " + row));
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InvalidInputException inFile(InvalidInputException error) {
    return file == null ? error : error.in(file);
  }

  private @Nullable Line read() {
    try {
      while (records.hasNext()) {
        List<String> cells = tidy(records.next());
        parsed++;
        if (parsed > header.number && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          if (cells.stream().skip(header().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw refusal(
                parsed,
                "it has more cells than the header; put quotes around a cell that holds the delimiter");
          }
          return new Line(parsed, cells);
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw refusal(
          parsed + 1, "a quotation mark is never closed, or the file is cut short; save it again");
    }
  }

  /** Takes the first row that is a header, under the delimiter that splits it most. */
  private void findHeader(String start, Predicate<List<String>> isHeader) throws IOException {
    for (char candidate : DELIMITERS) {
      try (CSVParser rows = CSVParser.parse(start, format(candidate).setLenientEof(true).get())) {
        Line first =
            rows.stream()
                .map(row -> new Line(row.getRecordNumber(), tidy(row)))
                .filter(row -> isHeader.test(row.cells))
                .findFirst()
                .orElse(header);
        if (first.number < header.number
            || (first.number == header.number && first.cells.size() > header.cells.size())) {
          header = first;
          delimiter = candidate;
        }
      }
    }
  }

  private static CSVFormat.Builder format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true);
  }

  private static List<String> tidy(CSVRecord record) {
    return record.stream().map(Sheet::tidy).toList();
  }

  /** Trimming also drops the Ctrl-Z with which DOS tools end a file. */
  private static String tidy(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ').strip().trim();
  }
}
