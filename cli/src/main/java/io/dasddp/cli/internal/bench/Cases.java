package io.dasddp.cli.internal.bench;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.io.ModelReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds the cases in a file, a folder or a list. */
final class Cases {
  private static final String SMPS_COMPANION = "(?is).*\\.(tim|time|sto|stoc|stoch)(\\.gz)?";

  private Cases() {}

  /** Returns a file, or each model in a folder once. */
  static List<Case> at(Path path, List<ModelReader> readers) {
    if (!Files.isDirectory(path)) {
      return List.of(Case.of(String.valueOf(path.getFileName()), existing(path, "")));
    }
    try (Stream<Path> files = Files.list(path)) {
      List<Case> cases =
          files
              .filter(Files::isRegularFile)
              .filter(file -> !file.toString().matches(SMPS_COMPANION))
              .filter(file -> readers.stream().anyMatch(reader -> reader.accepts(file)))
              .sorted()
              .map(file -> Case.of(String.valueOf(file.getFileName()), file))
              .toList();
      if (cases.isEmpty()) {
        throw new InvalidInputException(path + ": this folder holds no model; check the path");
      }
      return cases;
    } catch (IOException e) {
      throw new InvalidInputException(path + ": this folder cannot be read; check its rights", e);
    }
  }

  /**
   * Reads a table with the column {@code file}, and perhaps {@code options} and {@code optimum}.
   */
  static List<Case> listedIn(Path table) {
    List<Case> cases = new ArrayList<>();
    try {
      String text = Files.readString(existing(table, "")).replace("\uFEFF", "");
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(text.lines().findFirst().orElse("").contains("\t") ? '\t' : ',')
              .setHeader()
              .setIgnoreHeaderCase(true)
              .setTrim(true)
              .get();
      try (CSVParser rows = CSVParser.parse(text, format)) {
        for (CSVRecord row : rows) {
          cases.add(read(table, row));
        }
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new InvalidInputException(
          table + ": this is not a table in UTF-8 with a header row: " + e.getMessage(), e);
    }
    return cases;
  }

  private static Case read(Path table, CSVRecord row) {
    String place = table + ", row " + row.getRecordNumber() + ": ";
    String file = cell(row, "file");
    String options = cell(row, "options");
    String optimum = cell(row, "optimum");
    if (file.isEmpty()) {
      throw new InvalidInputException(place + "no model is named; give one in the column 'file'");
    }
    try {
      return new Case(
          (file + " " + options).strip(),
          existing(table.resolveSibling(file), place),
          Words.of(options),
          optimum.isEmpty()
              ? OptionalDouble.empty()
              : OptionalDouble.of(Double.parseDouble(optimum)));
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          place + "the optimum '" + optimum + "' is not a number; write it like 537.08", e);
    }
  }

  private static String cell(CSVRecord row, String column) {
    return row.isSet(column) ? row.get(column) : "";
  }

  private static Path existing(Path file, String place) {
    if (!Files.isRegularFile(file)) {
      throw new InvalidInputException(place + file + ": there is no such file; check the path");
    }
    return file;
  }
}
