package org.feederbench.internal.results.output;

import java.util.regex.Pattern;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A spreadsheet runs a cell that starts like a formula. An apostrophe in front keeps it text. */
public final class Spreadsheets {
  private static final Pattern RISKY = Pattern.compile("'*\\s*[-=+@\t\r]");

  /** A dash or a negative number can do no harm. */
  private static final Pattern FIGURE = Pattern.compile("-(\\d+(\\.\\d+)?(E-?\\d+)?)?");

  private Spreadsheets() {}

  static Table guarded(Table table) {
    Table copy = table.copy();
    for (StringColumn column : copy.stringColumns()) {
      for (int row = 0; row < column.size(); row++) {
        if (!FIGURE.matcher(column.get(row)).matches()
            && RISKY.matcher(column.get(row)).lookingAt()) {
          column.set(row, "'" + column.get(row));
        }
      }
    }
    return copy;
  }

  public static String unguarded(String cell) {
    return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
