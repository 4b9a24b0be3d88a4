package org.feederbench.internal.results.output;

import java.io.StringWriter;
import java.util.regex.Pattern;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.io.csv.CsvWriteOptions;

/** A spreadsheet runs a cell that starts like a formula. An apostrophe in front keeps it text. */
public final class Spreadsheets {
  private static final Pattern RISKY = Pattern.compile("'*\\s*[-=+@\t\r]");

  /** A dash or a negative number can do no harm. */
  private static final Pattern FIGURE = Pattern.compile("-(\\d+(\\.\\d+)?(E-?\\d+)?)?");

  private Spreadsheets() {}

  /** The table as the text of a CSV file. */
  public static String csv(Table table) {
    StringWriter text = new StringWriter();
    guarded(table).write().csv(CsvWriteOptions.builder(text).lineEnd("\n").build());
    return text.toString();
  }

  private static Table guarded(Table table) {
    Table safe = Table.create(table.name());
    for (Column<?> column : table.columns()) {
      safe.addColumns(
          column instanceof StringColumn texts
                  && texts.asSet().stream().anyMatch(Spreadsheets::isRisky)
              ? StringColumn.create(
                  texts.name(),
                  texts.asList().stream().map(cell -> isRisky(cell) ? "'" + cell : cell))
              : column);
    }
    return safe;
  }

  private static boolean isRisky(String cell) {
    return RISKY.matcher(cell).lookingAt() && !FIGURE.matcher(cell).matches();
  }

  public static String unguarded(String cell) {
    return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
