package org.feederbench.internal.feeders.text;

import java.math.BigDecimal;
import java.util.List;
import org.feederbench.internal.feeders.Limits;

/**
 * A table as separated text. Sheets and JSON records are turned into this, so that one reader
 * serves them all.
 *
 * @param name how a message names it
 * @param firstRow the number of its first line: 0 for JSON, so that row 1 is the first record
 */
public record TableText(String name, String text, int firstRow) {
  /** Writes rows of cells with commas between them, within the limits on a table. */
  static final class Builder {
    private final String name;
    private final StringBuilder text = new StringBuilder();
    private int rows;

    Builder(String name) {
      this.name = name;
    }

    int rows() {
      return rows;
    }

    void add(List<String> cells) {
      Limits.check(rows++, Limits.ROWS, "rows", name);
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      Limits.check(width, Limits.COLUMNS, "columns", name);
      for (int i = 0; i < width; i++) {
        String cell = cells.get(i).replace('\n', ' ').replace('\r', ' ');
        boolean plain = cell.chars().noneMatch(c -> ",;|\t\"".indexOf(c) >= 0);
        text.append(i == 0 ? "" : ",")
            .append(plain ? cell : '"' + cell.replace("\"", "\"\"") + '"');
        if (text.length() > Limits.FILE_MEGABYTES << 20) {
          throw Limits.exceeded(Limits.FILE_MEGABYTES, "MB", name);
        }
      }
      text.append('\n');
    }

    TableText build(int firstRow) {
      return new TableText(name, text.toString(), firstRow);
    }
  }

  /** A stored number as text that has one meaning, whatever decimal mark other cells show. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    String text = Math.abs(exact.scale()) > 30 ? exact.toString() : exact.toPlainString();
    return DecimalMark.isAmbiguous(text) ? text + "0" : text;
  }
}
