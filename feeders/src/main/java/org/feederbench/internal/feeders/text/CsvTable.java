package org.feederbench.internal.feeders.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.series.WrittenTime;

/**
 * The one reader of tables, whatever their separator and decimal mark. It keeps only the text, and
 * parses it on each pass, so that a table's limits hold before its rows take any memory.
 */
public final class CsvTable {
  /** A name such as 1.2 says nothing of how numbers are written. */
  private static final Pattern NOT_NUMERIC =
      Pattern.compile(
          "((from|to|sending|receiving)_?)?(bus|node)|from|to|(.*_)?id|(note|comment|remark|description)s?");

  private static final Pattern VALUE = Pattern.compile("\\P{L}*\\d");
  private static final int MOST_HEADER_ROWS = 4;

  private final String file;
  private final String text;
  private final TableHeader heading;
  private final List<String> names = new ArrayList<>();
  private final List<String> keys;
  private final List<Set<DecimalMark>> shown = new ArrayList<>();
  private final DecimalMark[] marks;
  private final int headerRow;
  private long headerRows;
  private int size;

  /** A row, numbered as a spreadsheet would number it. */
  public record Row(CsvTable table, long number, List<String> cells) {
    public String place() {
      return table.file + ", row " + number;
    }

    /** Empty if the column is optional and absent. */
    public Field get(String key) {
      int column = table.keys.indexOf(key);
      return column < 0 ? new Field(place() + ", column " + key, "") : field(column, key);
    }

    public Field get(int column) {
      return field(column, table.names.get(column));
    }

    public String text(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    private Field field(int column, String name) {
      return new Field(place() + ", column " + name, text(column), table.marks[column]);
    }

    /** Refuses a cell that stands under no heading, as a decimal comma among commas makes one. */
    public void requireHeadings(int from) {
      for (int i = from; i < cells.size(); i++) {
        if (!cells.get(i).isEmpty() && (i >= table.names.size() || table.names.get(i).isEmpty())) {
          throw new InputException(
              place(),
              "cell "
                  + (i + 1)
                  + " ('"
                  + cells.get(i)
                  + "') has no column in the header; is there a decimal comma in the row?");
        }
      }
    }
  }

  /**
   * In other people's tables, rows without numbers just below the header continue it, with units.
   */
  public enum Kind {
    OWN,
    PRINTED,
    /** Among semicolons or tabs, its decimal mark must be shown. */
    DATED
  }

  public CsvTable(TableText source, TableHeader heading, Kind kind) {
    file = source.name();
    text = source.text();
    headerRow = heading.line() + source.firstRow();
    this.heading = heading;
    checkWidth();
    records(row -> survey(row, kind != Kind.OWN));
    keys = names.stream().map(TableHeader::key).toList();
    Set<DecimalMark> anywhere = EnumSet.noneOf(DecimalMark.class);
    IntStream.range(0, keys.size())
        .filter(i -> !NOT_NUMERIC.matcher(keys.get(i)).matches())
        .forEach(i -> anywhere.addAll(shown.get(i)));
    DecimalMark unshown =
        kind == Kind.DATED && suitsCommas() ? DecimalMark.UNKNOWN : DecimalMark.LIKELY_POINT;
    marks =
        shown.stream()
            .map(own -> own.isEmpty() ? anywhere : own)
            .map(
                seen ->
                    seen.isEmpty()
                        ? unshown
                        : seen.size() > 1 ? DecimalMark.UNKNOWN : seen.iterator().next())
            .toArray(DecimalMark[]::new);
  }

  public String file() {
    return file;
  }

  public String headerPlace() {
    return headerRow == 0 ? file : file + ", row " + headerRow;
  }

  /** The lines above the header that aren't empty, with spaces between their cells. */
  public List<String> title() {
    return text.substring(0, heading.offset())
        .lines()
        .map(line -> trim(line.replace(heading.delimiter(), ' ').replace('"', ' ')))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** The columns' names as written. */
  public List<String> names() {
    return names;
  }

  /** The columns' names by {@link TableHeader#key}. */
  public List<String> keys() {
    return keys;
  }

  /** The number of rows below the header that aren't empty. */
  public int size() {
    return size;
  }

  /** Whether its separator is one that goes with decimal commas. */
  boolean suitsCommas() {
    return heading.delimiter() != ',';
  }

  public void useMark(DecimalMark mark) {
    Arrays.fill(marks, mark);
  }

  /** The rows below the header, without the empty ones. */
  public void forEach(Consumer<Row> reader) {
    records(
        row -> {
          if (row.number > headerRows) {
            reader.accept(row);
          }
        });
  }

  static String trim(String cell) {
    return cell.replace('\u00A0', ' ').replace("\uFEFF", "").replace("\u200B", "").strip();
  }

  private void survey(Row row, boolean mayContinue) {
    if (names.isEmpty()) {
      names.addAll(row.cells);
      names.forEach(name -> shown.add(EnumSet.noneOf(DecimalMark.class)));
      headerRows = row.number;
    } else if (mayContinue
        && size == 0
        && row.number == headerRows + 1
        && row.number < headerRow + MOST_HEADER_ROWS
        && row.cells.stream().noneMatch(CsvTable::isValue)) {
      IntStream.range(0, names.size())
          .forEach(i -> names.set(i, (names.get(i) + " " + row.text(i)).strip()));
      headerRows = row.number;
    } else {
      Limits.check(++size, Limits.ROWS, "rows", file);
      for (int i = 0; i < Math.min(names.size(), row.cells.size()); i++) {
        DecimalMark.shownBy(row.cells.get(i)).ifPresent(shown.get(i)::add);
      }
    }
  }

  private static boolean isValue(String cell) {
    return VALUE.matcher(cell).lookingAt() || WrittenTime.isDate(cell);
  }

  private void records(Consumer<Row> reader) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(heading.delimiter())
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    long number = headerRow - 1L;
    try (StringReader in = new StringReader(text)) {
      in.skip(heading.offset());
      for (CSVRecord record : CSVParser.parse(in, format)) {
        number++;
        if (record.size() == 1 && record.get(0).isEmpty()) {
          continue;
        }
        List<String> cells = record.stream().map(CsvTable::trim).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          reader.accept(new Row(this, number, cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file + ", row " + (number + 1), "a quotation mark is misplaced or never closed");
    }
  }

  /** The parser holds a whole row at once, so its width is checked first. */
  private void checkWidth() {
    int cells = 1;
    boolean quoted = false;
    boolean atStart = true;
    for (int i = heading.offset(); i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && (quoted || atStart)) {
        quoted = !quoted;
        atStart = true;
      } else if (!quoted && (c == '\n' || c == '\r')) {
        cells = 1;
        atStart = true;
      } else if (!quoted && c == heading.delimiter()) {
        Limits.check(++cells, Limits.COLUMNS, "columns", file);
        atStart = true;
      } else {
        atStart &= Character.isWhitespace(c);
      }
    }
  }
}
