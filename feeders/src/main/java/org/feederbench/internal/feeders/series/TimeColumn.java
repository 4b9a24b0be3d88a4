package org.feederbench.internal.feeders.series;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.series.KnownLayout.Fact;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.Vocabulary;

/** The dates and times in a table: one column, or a column of dates and one of times of day. */
final class TimeColumn {
  /** ERCOT marks the repeated hour by what follows the time. */
  static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?i)(?<start>"
              + WrittenTime.TIME
              + ")(?<end> ?[-–] ?\\d{1,2}:\\d\\d(:\\d\\d)?)?(\\*| DST)?");

  /** Such as 00 - 01, whatever became of the spaces in it. */
  static final Pattern HOUR_RANGE = Pattern.compile("(?<hour>\\d\\d?)\\D{0,3}[-–]\\D{0,3}\\d\\d?");

  static final Pattern HOUR_NUMBER = Pattern.compile("(?i)(HE? ?)?(?<hour>\\d\\d?)([.,]0+|\\*)?");

  static final Pattern FOUR_DIGITS = Pattern.compile("([01]\\d|2[0-4])([0-5]\\d)");

  /** 01:00-02:00 could also be 01:00 at two hours behind UTC. */
  private static final Pattern TIGHT_INTERVAL =
      Pattern.compile("(?<start>.* (?<from>\\d\\d:\\d\\d))-(?<to>\\d\\d:\\d\\d)");

  private static final int MOST_OFFSETS_OF_A_CLOCK = 2;
  private static final int GREATEST_OFFSET = 14 * 3600;
  private static final int QUARTER_HOUR = 900;

  private final DatedTable table;
  private final int date;
  private final int time;
  private final int quarter;
  private final WrittenTime.Order order;
  private final boolean tightIntervals;
  private final FileClock clock;
  private final Optional<PeriodNumbers> periods;
  private int utc = -1;

  /**
   * @param columns the column that has it all, or those of the date and the time
   * @param related as for {@link FileClock}
   */
  TimeColumn(DatedTable table, List<Integer> columns, List<Integer> related) {
    this.table = table;
    date = columns.get(0);
    time = columns.size() > 1 ? columns.get(1) : -1;
    quarter = time < 0 ? -1 : table.column(Fact.QUARTER).orElse(-1);
    tightIntervals = hasTightIntervals(table.table(), date);
    order = order();
    clock = new FileClock(table, columns, related);
    periods =
        time >= 0 && PeriodNumbers.areIn(table, time) && !table.words(time).hasAny(Vocabulary.HOUR)
            ? Optional.of(PeriodNumbers.of(table, time))
            : Optional.empty();
    if (time < 0 && table.keys().get("time_zone").isEmpty() && !isUtc(table, date)) {
      utc = table.columns(this::isSameInUtc).stream().findFirst().orElse(-1);
    }
  }

  static boolean isUtc(DatedTable table, int column) {
    return ClockNames.in(table.name(column))
        .filter(named -> named.readings().equals(List.of(ZoneOffset.UTC)))
        .isPresent();
  }

  FileClock clock() {
    return clock;
  }

  /** That of the date, and that of the time if it has its own. */
  List<Integer> columns() {
    return time < 0 ? List.of(date) : List.of(date, time);
  }

  boolean uses(int column) {
    return column == date || column == time || column == quarter;
  }

  /** The column with the same moments in UTC, which gives each row's offset; or else negative. */
  int utcColumn() {
    return utc;
  }

  /** Whether its cells name whole intervals, and not one of their ends. */
  boolean hasRanges() {
    return tightIntervals
        || periods.isPresent()
        || table.holds(date, WrittenTime::isRange)
        || (time >= 0 && table.holds(time, cell -> cell.matches("\\d.*[-–].*\\d")));
  }

  /** The cell or cells, for a message. */
  String cells(CsvTable.Row row) {
    return row.text(date) + (time < 0 ? "" : " " + row.text(time));
  }

  WrittenTime at(CsvTable.Row row) {
    WrittenTime stamp = written(row);
    if (utc >= 0 && stamp.offset() == null && !row.text(utc).isEmpty()) {
      // A time that the clocks repeat is told apart by its twin.
      return new WrittenTime(
          stamp.local(),
          offsetFrom(utc, row)
              .orElseThrow(
                  () ->
                      row.get(utc)
                          .error(
                              "'"
                                  + row.text(utc)
                                  + "' is not the same moment as '"
                                  + cells(row)
                                  + "'; beside the file's name, set time_zone")));
    }
    return clock.inRow(stamp, row);
  }

  private WrittenTime written(CsvTable.Row row) {
    Field first = row.get(date);
    WrittenTime day =
        WrittenTime.of(
            tightIntervals
                ? new Field(
                    first.place(), TIGHT_INTERVAL.matcher(first.text()).replaceFirst("${start}"))
                : first,
            order);
    if (time < 0) {
      return day;
    }
    if (periods.isPresent()) {
      return periods.get().start(row, day, clock.zone());
    }
    Field cell = row.get(time);
    String ofDay = timeOfDay(cell);
    WrittenTime whole =
        WrittenTime.of(new Field(cell.place(), day.local().toLocalDate() + " " + ofDay), order);
    if (!day.local().toLocalTime().equals(LocalTime.MIDNIGHT)
        && Duration.between(day.local(), whole.local()).abs().toMinutes() > 0) {
      throw cell.error(
          "'"
              + cell.text()
              + "' is not the time in '"
              + first.text()
              + "'; name just one of the two columns");
    }
    long early =
        quarter < 0
            ? 0
            : 4
                - (long)
                    row.get(quarter)
                        .number(n -> n == Math.rint(n) && n >= 1 && n <= 4, "1, 2, 3 or 4");
    return new WrittenTime(
        whole.local().minusSeconds(early * QUARTER_HOUR),
        whole.offset() != null ? whole.offset() : day.offset());
  }

  private static String timeOfDay(Field cell) {
    Matcher clock = TIME_OF_DAY.matcher(cell.required());
    if (clock.matches()) {
      return clock.group("start");
    }
    for (Pattern form : List.of(HOUR_RANGE, HOUR_NUMBER)) {
      Matcher hour = form.matcher(cell.text());
      if (hour.matches()) {
        if (Integer.parseInt(hour.group("hour")) > 24) {
          throw cell.error(
              "'"
                  + cell.text()
                  + "' is no hour of the clock, and markets number a long day's hours in different"
                  + " ways; give the rows times of day");
        }
        return hour.group("hour") + ":00";
      }
    }
    return FOUR_DIGITS.matcher(cell.text()).matches()
        ? cell.text().substring(0, 2) + ":" + cell.text().substring(2)
        : cell.text();
  }

  private boolean isSameInUtc(int column) {
    if (column == date || !table.holds(column, WrittenTime::hasTime) || !isUtc(table, column)) {
      return false;
    }
    ColumnName own = ColumnName.of(table.name(date));
    ColumnName other = ColumnName.of(table.name(column));
    if (!own.subject().equals(other.subject())) {
      return false;
    }
    Set<Optional<ZoneOffset>> offsets = new HashSet<>();
    for (CsvTable.Row row : table.sample()) {
      new Faults().check(() -> offsets.add(offsetFrom(column, row)));
    }
    return !offsets.isEmpty()
        && offsets.size() <= MOST_OFFSETS_OF_A_CLOCK
        && !offsets.contains(Optional.empty());
  }

  private Optional<ZoneOffset> offsetFrom(int column, CsvTable.Row row) {
    long seconds =
        Duration.between(WrittenTime.of(row.get(column), order).local(), written(row).local())
            .toSeconds();
    return seconds % QUARTER_HOUR == 0 && Math.abs(seconds) <= GREATEST_OFFSET
        ? Optional.of(ZoneOffset.ofTotalSeconds((int) seconds))
        : Optional.empty();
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

  /** By the key, or else the dates themselves, the column's name, or the layout. */
  private WrittenTime.Order order() {
    if (!table.keys().get("dates").isEmpty()) {
      return WrittenTime.Order.named(
          table.keys().field("dates").oneOf(List.of("day_first", "month_first")));
    }
    Map<WrittenTime.Order, Field> first = new EnumMap<>(WrittenTime.Order.class);
    table
        .table()
        .forEach(
            row -> {
              WrittenTime.Order shown = WrittenTime.orderShownBy(row.text(date));
              if (!first.containsKey(shown)
                  && (shown != WrittenTime.Order.UNKNOWN
                      || WrittenTime.needsOrder(row.text(date)))) {
                first.put(shown, row.get(date));
              }
            });
    Field open = first.remove(WrittenTime.Order.UNKNOWN);
    if (first.size() == 1) {
      return first.keySet().iterator().next();
    }
    String name = table.words(date).spaced();
    Optional<String> said =
        name.matches(".* (dd mm|mm dd) yy.*")
            ? Optional.of(name.contains(" dd mm yy") ? "day_first" : "month_first")
            : table.layout().fact(Fact.DATES);
    if (open != null && said.isEmpty()) {
      throw open.error(
          "'"
              + open.text()
              + "' could have its day or its month first, and the other rows don't settle it;"
              + " beside the file's name, set dates: day_first or month_first");
    }
    return said.map(WrittenTime.Order::named).orElse(WrittenTime.Order.DAY_FIRST);
  }
}
