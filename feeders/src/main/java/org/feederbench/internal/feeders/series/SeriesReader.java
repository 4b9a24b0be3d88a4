package org.feederbench.internal.feeders.series;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/** Reads load, PV or price from a table with dates: a SMARD or ENTSO-E export, or a plain one. */
public final class SeriesReader {
  public static final List<String> KEYS =
      Stream.concat(
              DatedTable.KEYS.stream(),
              Stream.of("column", "time", "scale", "gaps", "repeat_hours"))
          .toList();

  /** Above this, a value is more likely a power than a factor on one. */
  private static final double GREATEST_FACTOR = 2;

  private static final Pattern END =
      Pattern.compile(
          "(.*_)?(bis|to|until|ende)(_.*)?|(.*(_|interval|period|hour|time))?end(ing|time|date)?(_.*)?");
  private static final Pattern POWER_UNIT = Pattern.compile("(.*_)?[kmg]?(w|wh|va)(_.*)?");
  private static final Pattern CENTS =
      Pattern.compile(
          "(?i).*(\\b(cts?|cents?|[cp](?=/| per)|pence|rp|ore)|øre|öre|¢)\\W{0,3}(per\\W)?kwh.*");
  private static final Pattern CURRENCY =
      Pattern.compile(
          "(?i).*([€$£]|\\b(eur|euros?|usd|gbp|chf|nok|sek|dkk|pln|aud|cad))\\W{0,3}(per\\W)?kwh.*");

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
    table = new DatedTable(file, keys, scenario, List.of());
    times = keys.get("time").isEmpty() ? table.times(startColumn()) : table.times(keys.get("time"));
  }

  /** Taking an interval's end for its start would shift the whole series. */
  private int startColumn() {
    List<Integer> dated =
        columns().filter(i -> table.holds(i, WrittenTime::isDate)).boxed().toList();
    return dated.stream()
        .filter(i -> !END.matcher(table.table().keys().get(i)).matches())
        .findFirst()
        .orElseThrow(
            () ->
                keys.error(
                    "no column of "
                        + table.table().file()
                        + " gives the start of each interval"
                        + (dated.isEmpty()
                            ? ""
                            : ", and "
                                + table.names(dated)
                                + " seems to give its end; name it under 'time', and give the file"
                                + " a 'start' that is one interval later")));
  }

  /** The names of the columns that hold numbers; those named for the quantity, if there are any. */
  public List<String> choices() {
    return candidates().stream().map(table.table().names()::get).toList();
  }

  /** The first and the last time that have a value. */
  public List<LocalDateTime> span() {
    List<LocalDateTime> known =
        points(column(), new ArrayList<>()).stream()
            .filter(point -> !Double.isNaN(point.value()))
            .map(point -> point.time().toLocalDateTime())
            .sorted()
            .toList();
    if (known.isEmpty()) {
      throw new InputException(
          table.table().file(),
          "the column '" + table.table().names().get(column()) + "' has no values");
    }
    return List.of(known.get(0), known.get(known.size() - 1));
  }

  /** Whether the column is in some unit of power, rather than a factor. */
  public boolean needsScale() {
    return needsScale(column(), peak(points(column(), new ArrayList<>())));
  }

  /** Over these hours from the start of the run. */
  public Profile read(double hours) {
    int column = column();
    List<WrittenTime> stamps = new ArrayList<>();
    List<TimeSeries.Point> points = points(column, stamps);
    OffsetDateTime start = table.start(stamps);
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
    double scale = scale(column, peak(points));
    Profile profile = new TimeSeries(table, points).over(start, span, gaps, scale);
    if (!quantity.equals("price") && profile.least() < 0) {
      throw keys.error(
          "the "
              + quantity
              + " in "
              + table.table().file()
              + " is negative during the run; it must be 0 or more. If the file counts the other"
              + " way, use a negative scale");
    }
    Notes.add(
        table.table().file(),
        "the "
            + quantity
            + " is '"
            + table.table().names().get(column)
            + "'"
            + (scale == 1 ? "" : " times " + Units.plain(scale))
            + ", for "
            + Units.plain(span)
            + " hours from "
            + table.describe(start)
            + (span < hours ? ", and then repeats" : ""));
    return profile;
  }

  private IntStream columns() {
    return IntStream.range(0, table.table().names().size());
  }

  private List<Integer> candidates() {
    List<Integer> numeric =
        columns()
            .filter(
                i ->
                    !times.uses(i)
                        && !table.table().names().get(i).isEmpty()
                        && table.holds(i, DecimalMark::isNumber))
            .boxed()
            .toList();
    List<Integer> named =
        numeric.stream()
            .filter(i -> ("_" + table.table().keys().get(i) + "_").contains("_" + quantity + "_"))
            .toList();
    return named.isEmpty() ? numeric : named;
  }

  private int column() {
    if (!keys.get("column").isEmpty()) {
      return table.column(keys.field("column"));
    }
    List<Integer> candidates = candidates();
    if (candidates.size() != 1) {
      throw keys.error(
          "say with 'column' which column of "
              + table.table().file()
              + " is the "
              + quantity
              + ": "
              + (candidates.isEmpty() ? table.allNames() : table.names(candidates)));
    }
    return candidates.get(0);
  }

  /**
   * In the order of time as far as the file has one, which tells a repeated hour's two passes
   * apart.
   */
  private List<TimeSeries.Point> points(int column, List<WrittenTime> stamps) {
    record Entry(WrittenTime stamp, double value, long row) {}
    Faults faults = new Faults();
    List<Entry> entries = new ArrayList<>();
    table.forEach(
        row ->
            faults.check(
                () -> {
                  row.requireHeadings(table.table().names().size());
                  entries.add(
                      new Entry(
                          times.at(row),
                          DatedTable.hasNoValue(row.text(column))
                              ? Double.NaN
                              : row.get(column).number(),
                          row.number()));
                }));
    faults.throwIfAny();
    if (entries.get(0).stamp.local().isAfter(entries.get(entries.size() - 1).stamp.local())) {
      Collections.reverse(entries);
    }
    Set<LocalDateTime> passed = new HashSet<>();
    List<TimeSeries.Point> points = new ArrayList<>();
    for (Entry entry : entries) {
      stamps.add(entry.stamp);
      List<OffsetDateTime> instants = table.instants(entry.stamp);
      if (!instants.isEmpty()) {
        points.add(
            new TimeSeries.Point(
                instants.get(instants.size() > 1 && !passed.add(entry.stamp.local()) ? 1 : 0),
                entry.value,
                entry.row));
      } else if (!Double.isNaN(entry.value)) {
        throw new InputException(
            table.table().file() + ", row " + entry.row,
            "the clocks of "
                + table.zone().orElseThrow()
                + " skip this time, yet it has a value; if the file keeps one offset all year, give"
                + " that as its time_zone, such as '+01:00'");
      }
    }
    return points;
  }

  private static double peak(List<TimeSeries.Point> points) {
    return points.stream()
        .mapToDouble(TimeSeries.Point::value)
        .filter(value -> !Double.isNaN(value))
        .max()
        .orElse(0);
  }

  private boolean needsScale(int column, double peak) {
    return peak > GREATEST_FACTOR || POWER_UNIT.matcher(table.table().keys().get(column)).matches();
  }

  private double scale(int column, double peak) {
    Field scale = keys.field("scale");
    String name = table.table().names().get(column);
    if (scale.text().toLowerCase(Locale.ROOT).equals("peak")) {
      if (peak < 1e-15) {
        throw scale.error("'" + name + "' has no value above 0 to scale by");
      }
      return 1 / peak;
    }
    if (!scale.isEmpty()) {
      return scale.number();
    }
    if (quantity.equals("price")) {
      return perMegawattHour(name, scale);
    }
    if (needsScale(column, peak)) {
      throw scale.error(
          "'"
              + name
              + "', which reaches "
              + Units.plain(peak)
              + ", seems to be a power, but the "
              + quantity
              + " is a factor on the feeder's; set scale: peak to make its greatest value 1, or"
              + " give a number to multiply by");
    }
    return 1;
  }

  private static double perMegawattHour(String name, Field scale) {
    if (!name.toLowerCase(Locale.ROOT).contains("kwh")) {
      return 1;
    }
    String words = name.substring(Math.max(0, name.length() - 200)).replace('_', ' ');
    if (CENTS.matcher(words).matches()) {
      return 10;
    }
    if (CURRENCY.matcher(words).matches()) {
      return 1000;
    }
    throw scale.error(
        "'"
            + name
            + "' is per kWh, and prices are per MWh; set scale: 1000, or 10 if it is in cents");
  }
}
