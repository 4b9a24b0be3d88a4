package org.feederbench.internal.feeders.series;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.scenario.SeriesReading;
import org.feederbench.internal.feeders.series.KnownLayout.Fact;
import org.feederbench.internal.feeders.text.YamlTree;

/** Reads load, PV or price from a table with dates: a market's export, or a plain one. */
public final class SeriesReader {
  public static final List<String> KEYS =
      Stream.concat(
              DatedTable.KEYS.stream(),
              Stream.of("column", "time", "stamps", "scale", "gaps", "repeat_hours"))
          .toList();

  private final String quantity;
  private final YamlTree keys;
  private final DatedTable table;
  private final TimeColumn times;

  /**
   * @param quantity {@code load}, {@code pv} or {@code price}
   */
  public SeriesReader(String quantity, Path file, YamlTree keys, RunCalendar scenario) {
    this.quantity = quantity;
    this.keys = keys;
    table = new DatedTable(file, keys, scenario, name -> false, ValueColumn.wordsFor(quantity));
    TimeColumnFinder finder = new TimeColumnFinder(table);
    List<Integer> columns =
        keys.get("time").isEmpty() ? finder.ofSeries() : finder.named(keys.get("time"));
    times = new TimeColumn(table, columns, finder.endsOf(columns.get(0)));
  }

  /** The names of the columns that hold numbers. */
  public List<String> choices() {
    return values().numeric().stream().map(table::name).toList();
  }

  /** The column of values for a new scenario, which for some layouts is only a proposal. */
  public String proposedColumn() {
    return table.name(
        table
            .column(Fact.PROPOSED)
            .filter(unused -> keys.get("column").isEmpty())
            .orElseGet(values()::find));
  }

  /** If its times are in UTC, the column that has the same moments in local time. */
  public Optional<String> localTimes() {
    int used = times.columns().get(0);
    if (!TimeColumn.isUtc(table, used)) {
      return Optional.empty();
    }
    return new TimeColumnFinder(table)
        .dated().stream()
            .filter(
                i ->
                    new Faults()
                        .or(
                            false,
                            () -> new TimeColumn(table, List.of(i), List.of()).utcColumn() == used))
            .findFirst()
            .map(table::name);
  }

  /**
   * What a new scenario must know of the series.
   *
   * @param first the start of the first interval with a value, as the key {@code start} names times
   * @param last the end of the last
   */
  public record Survey(
      LocalDateTime first, LocalDateTime last, boolean stampsAreEnds, boolean needsScale) {}

  public Survey survey() {
    SeriesRows rows = new SeriesRows(quantity, table, times, values().find());
    List<OffsetDateTime> span = rows.series().span();
    return new Survey(
        times.clock().asStart(span.get(0)),
        times.clock().asStart(span.get(1)),
        rows.areEnds(),
        rows.unit().needsScale(rows.peak()));
  }

  /** Over these hours from the start of the run. */
  public Profile read(double hours) {
    int column = values().find();
    SeriesRows rows = new SeriesRows(quantity, table, times, column);
    OffsetDateTime start = times.clock().start(rows.stamps());
    TimeSeries.Gaps gaps =
        TimeSeries.Gaps.valueOf(
            keys.field("gaps", "refuse")
                .oneOf(List.of("refuse", "hold", "interpolate"))
                .toUpperCase(Locale.ROOT));
    double span =
        keys.get("repeat_hours").isEmpty()
            ? hours
            : keys.field("repeat_hours")
                .number(value -> value >= 0.01 && value <= 1e6, "from 0.01 to 1000000");
    double scale = rows.unit().scale(rows.peak());
    TimeSeries series = rows.series();
    Profile profile = series.over(start, span, gaps, scale);
    if (!quantity.equals("price") && profile.least() < 0) {
      throw keys.error(
          "the "
              + quantity
              + " in "
              + table.file()
              + " is negative during the run; it must be 0 or more. If the file counts the other"
              + " way, use a negative scale");
    }
    SeriesReading reading =
        new SeriesReading(
            quantity,
            table.file(),
            table.name(column),
            rows.unit().describe(rows.peak()),
            table.names(times.columns())
                + (rows.areEnds() ? ", the end" : ", the start")
                + " of each interval",
            times.clock().describe(rows.stamps()),
            series.intervalAt(start),
            profile.least(),
            profile.greatest());
    note(
        reading,
        Units.plain(span)
            + " hours from "
            + times.clock().describe(start)
            + (span < hours ? ", and then repeats" : ""));
    if (rows.unit().isUnsaidPrice() && rows.peak() > 0 && rows.peak() < 1) {
      Notes.add(
          table.file(),
          "no price in it reaches 1 per MWh; if they are per kWh, set unit: EUR/kWh, or the like,"
              + " beside the file's name");
    }
    return profile.readAs(reading);
  }

  private void note(SeriesReading reading, String period) {
    Notes.add(
        table.file(),
        "the %s is '%s', for %s. Unit: %s. Times: %s. Clock: %s. First interval: %s. Range: %s"
            .formatted(
                quantity,
                reading.column(),
                period,
                reading.unit(),
                reading.times(),
                reading.clock(),
                reading.firstInterval(),
                reading.range()));
    if (table.scenario().zone().isEmpty() && keys.get("time").isEmpty()) {
      localTimes()
          .ifPresent(
              local ->
                  Notes.add(
                      table.file(),
                      "the run's start is taken in UTC; for local time, set time: '"
                          + local
                          + "' beside the file's name"));
    }
  }

  private ValueColumn values() {
    return new ValueColumn(quantity, table, times);
  }
}
