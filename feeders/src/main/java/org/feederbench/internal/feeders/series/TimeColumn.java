package org.feederbench.internal.feeders.series;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;

/** The dates and times in a table: one column, or a column of dates and one of times of day. */
final class TimeColumn {
  static final Pattern TIME_OF_DAY =
      Pattern.compile("(?i)(" + WrittenTime.TIME + ")( ?[-–] ?\\d{1,2}:\\d\\d)?");

  /** 01:00-02:00 could also be 01:00 at two hours behind UTC. */
  private static final Pattern TIGHT_INTERVAL =
      Pattern.compile("(?<start>.* (?<from>\\d\\d:\\d\\d))-(?<to>\\d\\d:\\d\\d)");

  private static final int MOST_OFFSETS_OF_A_CLOCK = 2;

  private final int date;
  private final int time;
  private final WrittenTime.Order order;
  private final boolean tightIntervals;

  /**
   * @param time negative if the first column has it all
   * @param order unknown to take it from the dates themselves
   */
  TimeColumn(CsvTable table, int date, int time, WrittenTime.Order order) {
    this.date = date;
    this.time = time;
    this.tightIntervals = hasTightIntervals(table, date);
    this.order = order == WrittenTime.Order.UNKNOWN ? shownOrder(table, date) : order;
  }

  boolean uses(int column) {
    return column == date || column == time;
  }

  private Field field(CsvTable.Row row) {
    Field first = row.get(date);
    if (tightIntervals) {
      return new Field(
          first.place(), TIGHT_INTERVAL.matcher(first.text()).replaceFirst("${start}"));
    }
    if (time < 0 || first.isEmpty()) {
      return first;
    }
    Matcher clock = TIME_OF_DAY.matcher(row.get(time).required());
    return new Field(
        first.place(), first.text() + " " + (clock.matches() ? clock.group(1) : row.text(time)));
  }

  WrittenTime at(CsvTable.Row row) {
    return WrittenTime.of(field(row), order);
  }

  /** Whether what follows the times is later than they are, and varies more than an offset can. */
  private static boolean hasTightIntervals(CsvTable table, int column) {
    Set<String> ends = new HashSet<>();
    Set<String> earlier = new HashSet<>();
    table.forEach(
        row -> {
          Matcher interval = TIGHT_INTERVAL.matcher(row.text(column));
          if (interval.matches()) {
            String to = interval.group("to");
            boolean later = to.equals("00:00") || to.compareTo(interval.group("from")) > 0;
            (later ? ends : earlier).add(to);
          }
        });
    return ends.size() > Math.max(MOST_OFFSETS_OF_A_CLOCK, earlier.size());
  }

  private static WrittenTime.Order shownOrder(CsvTable table, int column) {
    Map<WrittenTime.Order, Field> first = new EnumMap<>(WrittenTime.Order.class);
    table.forEach(
        row -> {
          WrittenTime.Order shown = WrittenTime.orderShownBy(row.text(column));
          if (!first.containsKey(shown)
              && (shown != WrittenTime.Order.UNKNOWN || WrittenTime.needsOrder(row.text(column)))) {
            first.put(shown, row.get(column));
          }
        });
    Field open = first.remove(WrittenTime.Order.UNKNOWN);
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
    return WrittenTime.Order.DAY_FIRST;
  }
}
