package org.feederbench.internal.feeders.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;

/** The sheets of an {@code .xlsx} file, each streamed into a table of text. */
public final class Workbook {
  private static final int FIRST_ROWS = 200;
  private static final Pattern NAME = Pattern.compile("(?is).*\\.xls[xm]");

  private interface Reading<T> {
    T from(ReadableWorkbook workbook) throws IOException;
  }

  private final Path path;
  private final boolean hasStyles;

  public Workbook(Path path) {
    this.path = path;
    hasStyles = WorkbookSize.check(path).stream().anyMatch(part -> part.endsWith("styles.xml"));
  }

  /** By its name and its first bytes, since some exports are text under the name of a workbook. */
  public static boolean isWorkbook(Path path) {
    if (!NAME.matcher(path.toString()).matches() || !Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return in.read() == 'P' && in.read() == 'K';
    } catch (IOException e) {
      throw new InputException(path.toString(), "can't read it: " + e.getMessage());
    }
  }

  public List<String> visibleSheets() {
    return read(workbook -> visible(workbook).stream().map(Sheet::getName).toList());
  }

  /** The visible sheets whose first rows pass the test. */
  public List<String> sheetsThatFit(Predicate<TableText> fits) {
    return read(
        workbook -> {
          List<String> fitting = new ArrayList<>();
          for (Sheet sheet : visible(workbook)) {
            if (fits.test(table(sheet, FIRST_ROWS))) {
              fitting.add(sheet.getName());
            }
          }
          return fitting;
        });
  }

  /** The sheet that a key names, in any letter case. */
  public String sheet(Field key) {
    List<String> all = read(workbook -> workbook.getSheets().map(Sheet::getName).toList());
    return all.stream()
        .filter(name -> name.strip().equalsIgnoreCase(key.text().strip()))
        .findFirst()
        .orElseThrow(
            () ->
                key.error(
                    path + " has no sheet '" + key.text() + "'; it has " + Notes.quoted(all)));
  }

  public TableText table(String sheet) {
    return read(workbook -> table(workbook.findSheet(sheet).orElseThrow(), Long.MAX_VALUE));
  }

  private static List<Sheet> visible(ReadableWorkbook workbook) {
    return workbook
        .getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .toList();
  }

  private TableText table(Sheet sheet, long mostRows) throws IOException {
    TableText.Builder table =
        new TableText.Builder(path + ", sheet " + Objects.requireNonNull(sheet.getName()));
    SheetCells cells = new SheetCells();
    try (Stream<Row> rows = sheet.openStream()) {
      rows.limit(mostRows)
          .forEach(
              row -> {
                List<String> texts = row.stream().map(cells::text).toList();
                if (texts.stream().allMatch(String::isEmpty)) {
                  return;
                }
                // Empty rows aren't stored, and messages must give the numbers that the user sees.
                while (table.rows() < row.getRowNum() - 1) {
                  table.add(List.of());
                }
                table.add(texts);
              });
    }
    return table.build(1);
  }

  private <T> T read(Reading<T> reading) {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(path.toFile(), new ReadingOptions(hasStyles, true))) {
      return reading.from(workbook);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by whatever exception it runs into.
      throw unreadable(path, e);
    }
  }

  static InputException unreadable(Path path, Exception cause) {
    return new InputException(
        path.toString(),
        "this workbook is damaged, or of a kind that we can't read ("
            + Objects.requireNonNullElse(cause.getMessage(), "a part is missing")
            + "); save it again as an ordinary .xlsx, or as CSV");
  }
}
