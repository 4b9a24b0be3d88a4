package org.feederbench.internal.feeders.series;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.series.KnownLayout.Fact;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.Vocabulary;

/** The rows of one series, each with its value converted and its time placed on the clock. */
final class SeriesRows {
  private static final Pattern YES = Pattern.compile("(?i)y|yes|true|1");
  private static final int SHORTEST_MARKET_INTERVAL = 300;

  private record Entry(WrittenTime stamp, double value, long row, boolean secondPass) {
    Entry at(LocalDateTime local) {
      return new Entry(new WrittenTime(local, stamp.offset()), value, row, secondPass);
    }
  }

  private final DatedTable table;
  private final TimeColumn times;
  private final int column;
  private final SeriesUnit unit;
  private final boolean ends;
  private final Optional<Integer> repeatFlag;
  private final List<Entry> entries = new ArrayList<>();

  SeriesRows(String quantity, DatedTable table, TimeColumn times, int column) {
    this.table = table;
    this.times = times;
    this.column = column;
    unit = new SeriesUnit(quantity, table, column);
    ends = new IntervalEdge(table, times, column).isEnd();
    repeatFlag = table.column(Fact.REPEATED);
    Faults faults = new Faults();
    List<String> footers = new ArrayList<>();
    table.forEach(
        row -> {
          if (!entries.isEmpty() && isFooter(row)) {
            footers.add(Long.toString(row.number()));
            return;
          }
          Field value = unit.number(row.get(column));
          // A unit in doubt is a fault of the whole table, and is reported once.
          double factor = DecimalMark.isNumber(value.text()) ? unit.factor(row) : 1;
          faults.check(() -> add(row, value, factor));
        });
    faults.throwIfAny();
    if (!footers.isEmpty()) {
      Notes.add(table.file(), "passed over as a sum or a footnote: row " + Notes.some(footers, 5));
    }
    // The order of time, as far as the file has one, tells a repeated hour's two passes apart.
    if (entries.get(0).stamp.local().isAfter(entries.get(entries.size() - 1).stamp.local())) {
      Collections.reverse(entries);
    }
    if (ends) {
      completeEnds();
    }
    if (ignoresClockChanges() && times.clock().dropName()) {
      Notes.add(
          table.file(),
          "its rows show no clock change where its header's clock has one, so its times are taken"
              + " as written");
    }
  }

  /**
   * A footnote that may speak of a unit, a clock or an interval's end is none: it must be
   * understood.
   */
  private boolean isFooter(CsvTable.Row row) {
    if (WrittenTime.isDate(row.text(times.columns().get(0)))) {
      return false;
    }
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (HeaderWords.of(cells.get(0)).list().stream()
        .limit(1)
        .anyMatch(Vocabulary.SUMMARY::contains)) {
      return true;
    }
    String text = String.join(" ", cells);
    return !DecimalMark.isNumber(unit.number(row.get(column)).text())
        && cells.size() <= 2
        && PriceUnit.in(text).equals(PriceUnit.UNSAID)
        && ClockNames.in(text).isEmpty()
        && !HeaderWords.of(text).spaced().matches(".* (end|ending|percent) .*");
  }

  private void add(CsvTable.Row row, Field value, double factor) {
    row.requireHeadings(table.table().names().size());
    entries.add(
        new Entry(
            times.at(row),
            DatedTable.hasNoValue(value.text()) ? Double.NaN : factor * value.number(),
            row.number(),
            repeatFlag.filter(flag -> YES.matcher(row.text(flag)).matches()).isPresent()));
  }

  /** Some files end a day at 00:00 under its own date, or an hour at 00:59. */
  private void completeEnds() {
    for (int shortBy : new int[] {1, 60}) {
      if (entries.stream()
          .allMatch(
              entry ->
                  (entry.stamp.local().toLocalTime().toSecondOfDay() + shortBy)
                          % SHORTEST_MARKET_INTERVAL
                      == 0)) {
        entries.replaceAll(entry -> entry.at(entry.stamp.local().plusSeconds(shortBy)));
      }
    }
    for (int i = 1; i < entries.size(); i++) {
      LocalDateTime before = entries.get(i - 1).stamp.local();
      LocalDateTime own = entries.get(i).stamp.local();
      if (own.equals(before.toLocalDate().atStartOfDay()) && before.getHour() == 23) {
        entries.set(i, entries.get(i).at(own.plusDays(1)));
      }
    }
  }

  /** Whether a skipped time has a value, or the repeated ones come just once. */
  private boolean ignoresClockChanges() {
    Set<LocalDateTime> repeated = new HashSet<>();
    int passes = 0;
    for (Entry entry : entries) {
      int instants = instants(entry).size();
      if (instants == 0 && !Double.isNaN(entry.value)) {
        return true;
      }
      if (instants > 1) {
        repeated.add(entry.stamp.local());
        passes++;
      }
    }
    return passes > 0 && passes == repeated.size();
  }

  private List<OffsetDateTime> instants(Entry entry) {
    return ends ? times.clock().instantsOfEnd(entry.stamp) : times.clock().instants(entry.stamp);
  }

  boolean areEnds() {
    return ends;
  }

  SeriesUnit unit() {
    return unit;
  }

  List<WrittenTime> stamps() {
    return entries.stream().map(Entry::stamp).toList();
  }

  double peak() {
    return entries.stream()
        .mapToDouble(Entry::value)
        .filter(value -> !Double.isNaN(value))
        .max()
        .orElse(0);
  }

  TimeSeries series() {
    if (entries.stream().allMatch(entry -> Double.isNaN(entry.value))) {
      throw new InputException(
          table.file(), "the column '" + table.name(column) + "' has no values");
    }
    Set<Long> taken = new HashSet<>();
    List<TimeSeries.Point> points = new ArrayList<>();
    for (Entry entry : entries) {
      List<OffsetDateTime> instants = instants(entry);
      if (!instants.isEmpty()) {
        boolean second =
            repeatFlag.isPresent()
                ? entry.secondPass
                : taken.contains(instants.get(0).toEpochSecond());
        OffsetDateTime time = instants.get(second ? instants.size() - 1 : 0);
        if (instants.size() > 1) {
          taken.add(time.toEpochSecond());
        }
        points.add(new TimeSeries.Point(time, entry.value, entry.row));
      } else if (!Double.isNaN(entry.value)) {
        throw new InputException(
            table.file() + ", row " + entry.row,
            "the clocks of "
                + times.clock().zone().orElseThrow()
                + " skip this time, '"
                + times.cells(row(entry.row))
                + "', yet it has a value; if the file keeps one offset all year, give that as its"
                + " time_zone, such as '+01:00'");
      }
    }
    return new TimeSeries(table.file(), times.clock(), points, ends, this::howToPart);
  }

  /** A remedy for two rows at the same time: the column in which they differ. */
  private String howToPart(long first, long second) {
    CsvTable.Row one = row(first);
    CsvTable.Row other = row(second);
    return "row "
        + first
        + " has it too, and this one says '"
        + times.cells(other)
        + (times.columns().size() == 1 && !table.holds(times.columns().get(0), WrittenTime::hasTime)
            ? "', with no time of day that we know; write that like 17:30"
            : "'")
        + ". If the table has several series, pick one with where: "
        + table
            .columns(i -> i != column && !times.uses(i) && !one.text(i).equals(other.text(i)))
            .stream()
            .min(Comparator.comparing(i -> DecimalMark.isNumber(one.text(i))))
            .map(i -> "{" + table.name(i) + ": " + one.text(i) + "}")
            .orElse("{column: value}");
  }

  private CsvTable.Row row(long number) {
    List<CsvTable.Row> found = new ArrayList<>();
    table.forEach(
        row -> {
          if (row.number() == number) {
            found.add(row);
          }
        });
    return found.get(0);
  }
}
