package org.feederbench.internal.feeders.input;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dates and times in a table: one column, or a column of dates and one of times of day. */
final class TimeColumn {
  static final Pattern TIME_OF_DAY =
      Pattern.compile("(?i)(" + Stamp.TIME + ")( ?[-–] ?\\d{1,2}:\\d\\d)?");

  private final int date;
  private final int time;
  private final Stamp.Order order;

  /**
   * @param time negative if the first column has it all
   * @param order unknown to take it from the dates themselves
   */
  TimeColumn(CsvTable table, int date, int time, Stamp.Order order) {
    this.date = date;
    this.time = time;
    this.order = order == Stamp.Order.UNKNOWN ? shownOrder(table, date) : order;
  }

  boolean uses(int column) {
    return column == date || column == time;
  }

  private Field field(CsvTable.Row row) {
    Field first = row.get(date);
    if (time < 0 || first.isEmpty()) {
      return first;
    }
    Matcher clock = TIME_OF_DAY.matcher(row.get(time).required());
    return new Field(
        first.place(), first.text() + " " + (clock.matches() ? clock.group(1) : row.text(time)));
  }

  Stamp at(CsvTable.Row row) {
    return Stamp.of(field(row), order);
  }

  private static Stamp.Order shownOrder(CsvTable table, int column) {
    Map<Stamp.Order, Field> first = new EnumMap<>(Stamp.Order.class);
    table.forEach(
        row -> {
          Stamp.Order shown = Stamp.orderShownBy(row.text(column));
          if (!first.containsKey(shown)
              && (shown != Stamp.Order.UNKNOWN || Stamp.needsOrder(row.text(column)))) {
            first.put(shown, row.get(column));
          }
        });
    Field open = first.remove(Stamp.Order.UNKNOWN);
    if (first.size() == 1) {
      return first.keySet().iterator().next();
    }
    if (open != null) {
      throw open.error(
          "'"
              + open.text()
              + "' could have its day or its month first, and the other rows don't settle it;"
              + " beside the file's name, set dates: day_first or month_first");
    }
    return Stamp.Order.DAY_FIRST;
  }
}
