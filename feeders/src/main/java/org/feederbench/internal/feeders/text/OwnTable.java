package org.feederbench.internal.feeders.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;

/** A table in one of our own layouts, whose every column must be known. */
public final class OwnTable {
  /** Only these are passed over: any other column might say something that changes the result. */
  private static final Pattern FREE_TEXT = Pattern.compile("|(note|comment|remark|description)s?");

  private OwnTable() {}

  /**
   * Reads the table's rows.
   *
   * @param limit the most rows, which a message calls {@code what}
   */
  public static List<CsvTable.Row> read(
      TableFile where, List<String> required, List<String> optional, int limit, String what) {
    List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
    TableText source =
        where.read(
            sheet ->
                TableHeader.hasLine(
                    sheet.text(),
                    cells -> cells.stream().map(TableHeader::key).toList().containsAll(required)),
            Set.of(what));
    String file = source.name();
    String text = source.text();
    String header = String.join(",", required);
    TableHeader heading =
        TableHeader.naming(known, file, text)
            .orElseThrow(
                () ->
                    text.isBlank()
                        ? new InputException(
                            file, "the file is empty; it needs the header " + header)
                        : new InputException(file, "no row at the top is the header " + header));
    CsvTable table = new CsvTable(source, heading, CsvTable.Kind.OWN);
    Limits.check(table.size(), limit, what, file);
    Faults faults = new Faults();
    checkHeader(table, required, known, faults);
    faults.throwIfAny();
    List<CsvTable.Row> rows = new ArrayList<>();
    table.forEach(
        row -> {
          faults.check(() -> row.requireHeadings(0));
          rows.add(row);
        });
    faults.throwIfAny();
    noteAssumedPoint(
        table,
        rows,
        known.stream()
            .filter(key -> !key.matches("bus|id"))
            .map(table.keys()::indexOf)
            .filter(column -> column >= 0)
            .toList());
    return rows;
  }

  private static void checkHeader(
      CsvTable table, List<String> required, List<String> known, Faults faults) {
    Set<String> seen = new HashSet<>();
    for (String column : table.keys()) {
      if (!FREE_TEXT.matcher(column).matches() && !known.contains(column)) {
        faults.add(
            table.headerPlace(),
            "unknown column '"
                + column
                + "'; "
                + Suggestion.among(column, known)
                + ". A column called 'notes' is ignored");
      }
      if (!column.isEmpty() && !seen.add(column)) {
        faults.add(table.headerPlace(), "the column '" + column + "' is repeated");
      }
    }
    if (faults.isEmpty()) {
      required.stream()
          .filter(column -> !seen.contains(column))
          .forEach(
              column -> faults.add(table.headerPlace(), "the column '" + column + "' is missing"));
    }
  }

  /** Format 1 reads 1.200 as 1.2, but among semicolons or tabs it may have been meant as 1200. */
  public static void noteAssumedPoint(
      CsvTable table, List<CsvTable.Row> rows, List<Integer> numeric) {
    rows.stream()
        .filter(row -> table.suitsCommas())
        .flatMap(row -> numeric.stream().map(row::get))
        .filter(
            cell ->
                cell.mark() == DecimalMark.LIKELY_POINT
                    && cell.text().contains(".")
                    && DecimalMark.isAmbiguous(cell.text()))
        .findFirst()
        .ifPresent(
            cell ->
                Notes.add(
                    cell.place(),
                    "the point in '"
                        + cell.text()
                        + "' is read as a decimal point; if it separates thousands, remove it"));
  }
}
