package org.feederbench.internal.feeders.series;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.TableHeader;
import org.feederbench.internal.feeders.text.TextFile;
import org.feederbench.internal.feeders.text.YamlTree;

/** Someone else's table with dates in it, and the keys of a scenario that say how to read it. */
final class DatedTable {
  static final List<String> KEYS =
      List.of("file", "start", "time_zone", "dates", "decimal", "where");

  private static final int SAMPLE = 200;
  private static final Pattern NO_VALUE = Pattern.compile("(?i)|[-–—]|#?n/?a|n/e|nan|null|none");
  private static final DateTimeFormatter MINUTES =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  /** The clocks that exports are known to keep, by their header. */
  private static final List<Map.Entry<String, String>> ZONES =
      List.of(
          Map.entry(" mtu_cet", "Europe/Brussels"),
          Map.entry(" mtu_eet", "Europe/Athens"),
          Map.entry(" mtu_wet", "Europe/Lisbon"),
          Map.entry(
              "^(?=.* (datum_von|uhrzeit|anfang|germany_luxembourg\\w*|\\w*_resolutions)"
                  + " ).*(€|euro|\\?)/mwh",
              "Europe/Berlin"),
          Map.entry(" start_plugin ", "Europe/Oslo"));

  private final CsvTable table;
  private final YamlTree keys;
  private final RunCalendar own;
  private final RunCalendar scenario;
  private final Map<Integer, String> wanted = new HashMap<>();
  private final List<CsvTable.Row> sample = new ArrayList<>();
  private Optional<ZoneId> zone;

  /**
   * @param columns keys of columns by which to know the header, should there be no dates below it
   */
  DatedTable(Path path, YamlTree keys, RunCalendar scenario, Collection<String> columns) {
    String file = BundledFolder.describe(path);
    String text = TextFile.read(path);
    TableHeader heading =
        TableHeader.aboveDates(text)
            .or(() -> TableHeader.naming(columns, file, text))
            .orElseThrow(
                () ->
                    new InputException(
                        file,
                        "there is no header with rows of dates and numbers below it; write dates"
                            + " like 2024-03-31 17:30"));
    table = new CsvTable(file, text, heading, true);
    this.keys = keys;
    this.scenario = scenario;
    own = RunCalendar.of(keys);
    if (!keys.get("decimal").isEmpty()) {
      table.useMark(
          keys.field("decimal").oneOf(List.of("point", "comma")).equals("point")
              ? DecimalMark.POINT
              : DecimalMark.COMMA);
    }
    keys.get("where")
        .entries()
        .forEach(
            (name, value) ->
                wanted.put(
                    column(new Field(value.asField().place(), name)), value.asField().text()));
    forEach(
        row -> {
          if (sample.size() < SAMPLE) {
            sample.add(row);
          }
        });
    if (sample.isEmpty()) {
      throw new InputException(
          file,
          "there are no rows below the header"
              + (wanted.isEmpty() ? "" : " with the values under 'where'"));
    }
    String header =
        " "
            + String.join(" ", table.keys())
            + " "
            + String.join(" ", table.names()).toLowerCase(Locale.ROOT);
    zone =
        own.zone()
            .or(
                () ->
                    ZONES.stream()
                        .filter(known -> Pattern.compile(known.getKey()).matcher(header).find())
                        .findFirst()
                        .map(known -> ZoneId.of(known.getValue())));
  }

  CsvTable table() {
    return table;
  }

  static boolean hasNoValue(String cell) {
    return NO_VALUE.matcher(cell).matches();
  }

  void forEach(Consumer<CsvTable.Row> reader) {
    table.forEach(
        row -> {
          if (wanted.entrySet().stream()
              .allMatch(value -> row.text(value.getKey()).equals(value.getValue()))) {
            reader.accept(row);
          }
        });
  }

  /** Whether any of the first rows has such a cell in this column. */
  boolean holds(int column, Predicate<String> kind) {
    return sample.stream().anyMatch(row -> kind.test(row.text(column)));
  }

  /** The column of this name, or else the only one that begins with these words, or has them. */
  int column(Field name) {
    String key = TableHeader.key(name.required());
    List<Predicate<String>> tests =
        List.of(
            key::equals,
            column -> column.startsWith(key + "_"),
            column -> ("_" + column + "_").contains("_" + key + "_"));
    for (Predicate<String> test : tests) {
      List<Integer> found =
          IntStream.range(0, table.keys().size())
              .filter(i -> test.test(table.keys().get(i)))
              .boxed()
              .toList();
      if (found.size() == 1) {
        return found.get(0);
      }
      if (found.size() > 1) {
        throw name.error(
            "'" + name.text() + "' fits several columns of " + table.file() + ": " + names(found));
      }
    }
    throw name.error(table.file() + " has no column '" + name.text() + "'; it has " + allNames());
  }

  String names(List<Integer> columns) {
    return Notes.some(columns.stream().map(i -> "'" + table.names().get(i) + "'").toList(), 30);
  }

  String allNames() {
    return names(IntStream.range(0, table.names().size()).boxed().toList());
  }

  /** The column that a key names, or its two: {@code [date, time]}. */
  TimeColumn times(YamlTree key) {
    if (!key.isList()) {
      return times(column(key.asField()));
    }
    if (key.items().size() != 2) {
      throw key.error("give one column, or two as [date, time]");
    }
    return times(column(key.items().get(0).asField()), column(key.items().get(1).asField()));
  }

  /** A column of dates alone takes its times from the next, if that has them. */
  TimeColumn times(int column) {
    boolean split =
        !holds(column, WrittenTime::hasTime)
            && holds(column + 1, cell -> TimeColumn.TIME_OF_DAY.matcher(cell).matches());
    return times(column, split ? column + 1 : -1);
  }

  private TimeColumn times(int date, int time) {
    String key = table.keys().get(date);
    if (own.zone().isEmpty() && key.matches("(.*_)?(utc|gmt)(_\\D.*)?|.*utc")) {
      zone = Optional.of(ZoneOffset.UTC);
    }
    WrittenTime.Order order =
        keys.get("dates").isEmpty()
            ? (key.startsWith("mtu") ? WrittenTime.Order.DAY_FIRST : WrittenTime.Order.UNKNOWN)
            : WrittenTime.Order.valueOf(
                keys.field("dates")
                    .oneOf(List.of("day_first", "month_first"))
                    .toUpperCase(Locale.ROOT));
    return new TimeColumn(table, date, time, order);
  }

  /** The clock of times that give no offset; empty if they must be taken as written. */
  Optional<ZoneId> zone() {
    return zone.or(scenario::zone);
  }

  /** None for a time that the clocks skip, and two for one that they repeat, the earlier first. */
  List<OffsetDateTime> instants(WrittenTime stamp) {
    return instants(stamp, zone().orElse(ZoneOffset.UTC));
  }

  private static List<OffsetDateTime> instants(WrittenTime stamp, ZoneId clock) {
    ZoneOffset given = stamp.offset();
    return (given != null ? List.of(given) : clock.getRules().getValidOffsets(stamp.local()))
        .stream().map(stamp.local()::atOffset).sorted().toList();
  }

  /** The file's time at hour 0 of the run, given all the times in it. */
  OffsetDateTime start(List<WrittenTime> stamps) {
    RunCalendar given = own.start().isPresent() ? own : scenario;
    WrittenTime start =
        given
            .start()
            .orElseThrow(
                () ->
                    given
                        .startKey()
                        .error(
                            "a value is missing: the date at which the run starts; "
                                + table.file()
                                + " "
                                + span(stamps)));
    Optional<ZoneId> written =
        stamps.stream()
            .filter(stamp -> stamp.offset() != null)
            .min(
                Comparator.comparing(stamp -> Duration.between(start.local(), stamp.local()).abs()))
            .map(WrittenTime::offset);
    Optional<ZoneId> clock = given.zone().or(() -> zone).or(() -> written).or(scenario::zone);
    if (start.offset() != null && clock.isEmpty()) {
      throw given
          .startKey()
          .error(
              "it has an offset from UTC, and the times in "
                  + table.file()
                  + " have none; set time_zone");
    }
    List<OffsetDateTime> instants = instants(start, clock.orElse(ZoneOffset.UTC));
    if (instants.size() != 1) {
      throw given
          .startKey()
          .error(
              "the clocks "
                  + (instants.isEmpty() ? "skip" : "repeat")
                  + " this time; add its offset, as in 2024-10-27 02:00+02:00");
    }
    return instants.get(0);
  }

  static String span(List<WrittenTime> stamps) {
    List<LocalDateTime> times = stamps.stream().map(WrittenTime::local).sorted().toList();
    return times.isEmpty()
        ? "has no dates"
        : "runs from "
            + MINUTES.format(times.get(0))
            + " to "
            + MINUTES.format(times.get(times.size() - 1));
  }

  /** For a message: on the file's clock. */
  String describe(OffsetDateTime time) {
    OffsetDateTime shown =
        zone().map(clock -> time.atZoneSameInstant(clock).toOffsetDateTime()).orElse(time);
    return MINUTES.format(shown)
        + (zone().isEmpty() && shown.getOffset().equals(ZoneOffset.UTC)
            ? ""
            : shown.getOffset().getId());
  }
}
