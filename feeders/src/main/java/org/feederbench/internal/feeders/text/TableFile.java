package org.feederbench.internal.feeders.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Notes;

/**
 * Where a table is: a text file, a JSON file of records, or a sheet of a workbook.
 *
 * @param sheet the key that names the sheet, which may be empty
 */
public record TableFile(Path path, Field sheet) {
  public static TableFile of(Path path) {
    return new TableFile(path, new Field(BundledFolder.describe(path), ""));
  }

  /** The file, or those of its sheets, whose first rows pass the test. */
  public static List<TableFile> thatFit(Path path, Predicate<TableText> fits) {
    if (Workbook.isWorkbook(path)) {
      return new Workbook(path)
          .sheetsThatFit(fits).stream()
              .map(name -> new TableFile(path, new Field(path.toString(), name)))
              .toList();
    }
    return Stream.of(of(path)).filter(file -> fits.test(file.read(fits, Set.of()))).toList();
  }

  /**
   * Unless the sheet is named, it is the only one that fits, or the only such one that is named for
   * its contents.
   *
   * @param fits judges a sheet by its first rows
   * @param contents words for what the table holds
   */
  public TableText read(Predicate<TableText> fits, Set<String> contents) {
    String name = BundledFolder.describe(path);
    if (!Workbook.isWorkbook(path)) {
      if (!sheet.isEmpty()) {
        throw sheet.error(name + " is not a workbook, so it has no sheet '" + sheet.text() + "'");
      }
      String text = TextFile.read(path);
      return JsonRecords.isJson(text)
          ? JsonRecords.table(name, text)
          : new TableText(name, text, 1);
    }
    Workbook workbook = new Workbook(path);
    return workbook.table(
        sheet.isEmpty() ? choose(workbook, fits, contents) : workbook.sheet(sheet));
  }

  private String choose(Workbook workbook, Predicate<TableText> fits, Set<String> contents) {
    List<String> visible = workbook.visibleSheets();
    List<String> fitting = visible.size() == 1 ? visible : workbook.sheetsThatFit(fits);
    List<String> named =
        fitting.stream()
            .filter(
                name ->
                    HeaderWords.of(name).list().stream()
                        .anyMatch(
                            word ->
                                contents.contains(word)
                                    || contents.contains(word.replaceFirst("s$", ""))))
            .toList();
    if (fitting.size() == 1 || named.size() == 1) {
      return (fitting.size() == 1 ? fitting : named).get(0);
    }
    throw sheet.error(
        (fitting.isEmpty() ? "no sheet of " : "several sheets of ")
            + BundledFolder.describe(path)
            + " could be this table; beside 'file', say with 'sheet' which it is: "
            + Notes.quoted(fitting.isEmpty() ? visible : fitting));
  }
}
