package org.feederbench.internal.feeders.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.feederbench.internal.feeders.InputException;

/** Reads a table with a header, separated by commas, semicolons or tabs. Empty rows are skipped. */
final class CsvTable {
  /** Only these are passed over: any other column might say something that changes the result. */
  private static final Pattern FREE_TEXT = Pattern.compile("|(note|comment|remark|description)s?");

  private CsvTable() {}

  /** A row, numbered as a spreadsheet would number it. */
  record Row(String file, long number, Map<String, String> cells) {
    String place() {
      return file + ", row " + number;
    }

    /** Empty if the column is optional and absent. */
    Field get(String column) {
      return new Field(place() + ", column " + column, cells.getOrDefault(column, ""));
    }
  }

  static List<Row> read(Path path, List<String> required, List<String> optional) {
    String file = Bundled.describe(path);
    String text = TextFile.read(path);
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter(text))
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<String> header = null;
    List<Row> rows = new ArrayList<>();
    long number = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        number = record.getRecordNumber();
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00A0', ' ').strip()).toList();
        if (cells.stream().allMatch(String::isEmpty)) {
          continue;
        }
        if (header == null) {
          header = header(file + ", row " + number, cells, required, optional);
        } else {
          rows.add(row(file, number, header, cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file + ", row " + (number + 1), "a quotation mark is misplaced or never closed");
    }
    if (header == null) {
      throw new InputException(
          file, "the file is empty; it needs the header " + String.join(",", required));
    }
    return rows;
  }

  private static char delimiter(String text) {
    String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("").strip();
    return header.contains(",")
        ? ','
        : header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',';
  }

  private static List<String> header(
      String place, List<String> cells, List<String> required, List<String> optional) {
    List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
    List<String> header = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    if (Collections.disjoint(header, known)) {
      throw new InputException(
          place, "the first row must be the header " + String.join(",", required));
    }
    for (String column : header) {
      if (!FREE_TEXT.matcher(column).matches() && !known.contains(column)) {
        throw new InputException(
            place,
            "unknown column '"
                + column
                + "'; "
                + Suggestion.among(column, known)
                + ". A column called 'notes' is ignored");
      }
      if (!column.isEmpty() && Collections.frequency(header, column) > 1) {
        throw new InputException(place, "the column '" + column + "' is repeated");
      }
    }
    for (String column : required) {
      if (!header.contains(column)) {
        throw new InputException(place, "the column '" + column + "' is missing");
      }
    }
    return header;
  }

  private static Row row(String file, long number, List<String> header, List<String> cells) {
    Map<String, String> named = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      if (i < header.size() && !header.get(i).isEmpty()) {
        named.put(header.get(i), cells.get(i));
      } else if (!cells.get(i).isEmpty()) {
        throw new InputException(
            file + ", row " + number,
            "cell "
                + (i + 1)
                + " ('"
                + cells.get(i)
                + "') has no column in the header; is there a decimal comma in the row?");
      }
    }
    return new Row(file, number, named);
  }
}
