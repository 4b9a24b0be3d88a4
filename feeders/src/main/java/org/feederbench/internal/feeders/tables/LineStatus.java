package org.feederbench.internal.feeders.tables;

import static org.feederbench.internal.feeders.tables.ColumnRole.CLOSED;
import static org.feederbench.internal.feeders.tables.ColumnRole.OPEN;

import java.util.Set;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.TableHeader;
import org.feederbench.internal.feeders.text.Vocabulary;

/** Reads the flags that say whether a line is closed. */
final class LineStatus {
  private static final Set<String> YES = Vocabulary.words("1 true yes y");
  private static final Set<String> NO = Vocabulary.words("0 false no n");
  private static final Set<String> IS_CLOSED =
      Vocabulary.words("closed close on in inservice nc normallyclosed sectionalizing active");
  private static final Set<String> IS_OPEN =
      Vocabulary.words("open opened off out outofservice normallyopen tie inactive");

  private LineStatus() {}

  static boolean isClosed(FeederTable table, CsvTable.Row row) {
    if (!table.has(CLOSED) && !table.has(OPEN)) {
      return !table.has(ColumnRole.R) || !table.isCalledATie(row);
    }
    return (!table.has(CLOSED) || isClosed(table.cell(row, CLOSED), true))
        && (!table.has(OPEN)
            || table.cell(row, OPEN).isEmpty()
            || isClosed(table.cell(row, OPEN), false));
  }

  /**
   * @param yes what a yes means in this column
   */
  private static boolean isClosed(Field cell, boolean yes) {
    cell.required();
    String word = TableHeader.key(cell.withoutZeroFraction()).replace("_", "");
    if (!cell.text().startsWith("-")) {
      if (YES.contains(word) || NO.contains(word)) {
        return YES.contains(word) == yes;
      }
      if (IS_CLOSED.contains(word) || IS_OPEN.contains(word)) {
        return IS_CLOSED.contains(word);
      }
    }
    throw cell.error(
        "'" + cell.text() + "' is not a status that we know; write closed or open, or 1 or 0");
  }
}
