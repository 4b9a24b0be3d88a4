package org.feederbench.internal.feeders.series;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.series.ClockNames.Named;
import org.feederbench.internal.feeders.series.KnownLayout.Fact;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;

/** The clock of a column of times, from the first source that speaks of it. */
final class FileClock {
  private static final DateTimeFormatter MINUTES =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
  private static final Pattern ZONE_COLUMN =
      Pattern.compile(
          ".*(timezone|zeitzone|fuseau|(utc|gmt|tz|time)offset|offset(from)?(utc|gmt)).*|.*tz|tz.*|offset");

  /** A title such as "Made on 3 May at 12:00 UTC" says nothing of the table's times. */
  private static final Pattern TITLE_ON_TIMES =
      Pattern.compile(
          "(?i)(?!.*(?<![+−\\d-])\\d{1,2}:\\d\\d).*(time|hour|zone|zeit|utc|gmt|\\bces?t\\b).*");

  private final DatedTable table;
  private final RunCalendar own;
  private final RunCalendar scenario;
  private final Map<String, Optional<ZoneId>> zoneOfCell = new HashMap<>();
  private Optional<ZoneId> zone = Optional.empty();
  private String source = "";
  private boolean onlyByName;
  private int zoneColumn = -1;

  /**
   * @param columns those of the date and the time
   * @param related other columns of times, whose clock these share unless they name their own
   */
  FileClock(DatedTable table, List<Integer> columns, List<Integer> related) {
    this.table = table;
    own = RunCalendar.of(table.keys());
    scenario = table.scenario();
    if (own.zone().isPresent()) {
      zone = own.zone();
      source = "by its time_zone";
      return;
    }
    boolean hasOffsets = table.holds(columns.get(0), WrittenTime::hasOffset);
    Optional<Named> named = named(columns).or(() -> inZoneColumn(columns.get(0)));
    Optional<String> usual = table.layout().fact(Fact.ZONE);
    if (named.isEmpty() && zoneColumn < 0 && usual.isEmpty() && !hasOffsets) {
      named =
          named(table.words(columns.get(0)).has("local") ? List.of() : related).or(this::inTitle);
    }
    if (named.isPresent()) {
      zone = settle(named.get(), hasOffsets);
      source = "by '" + named.get().text() + "'";
      onlyByName = !table.layout().isKnown();
    } else if (zoneColumn < 0 && usual.isPresent()) {
      zone = usual.map(ZoneId::of);
      source = "as in files of " + table.layout().name();
    }
  }

  private Optional<Named> named(List<Integer> columns) {
    return columns.stream()
        .flatMap(column -> ClockNames.in(table.name(column)).stream())
        .findFirst();
  }

  private Optional<Named> inTitle() {
    return table.table().title().stream()
        .filter(line -> line.length() < 1000 && TITLE_ON_TIMES.matcher(line).matches())
        .flatMap(line -> ClockNames.in(line).stream())
        .filter(
            named ->
                !named.readings().isEmpty() || named.text().matches("(?i).*(utc|gmt|zone|times).*"))
        .findFirst();
  }

  /** One value all the way down names a clock, as a header does. Several are read row by row. */
  private Optional<Named> inZoneColumn(int date) {
    ColumnName times = ColumnName.of(table.name(date));
    Optional<Integer> found =
        table
            .columns(i -> isZoneColumn(i) && !times.contradicts(ColumnName.of(table.name(i))))
            .stream()
            .min(Comparator.comparing(i -> i < date ? Limits.COLUMNS + date - i : i - date));
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Set<String> values = new LinkedHashSet<>();
    table.forEach(
        row -> {
          if (values.size() < 2 && !DatedTable.hasNoValue(row.text(found.get()))) {
            values.add(row.text(found.get()));
          }
        });
    zoneColumn = values.size() > 1 ? found.get() : -1;
    return values.size() == 1
        ? values.stream()
            .findFirst()
            .filter(value -> !value.matches("(?i)local( time)?"))
            .map(FileClock::inCell)
        : Optional.empty();
  }

  private boolean isZoneColumn(int column) {
    List<String> values = table.firstValues(column);
    return !values.isEmpty()
        && !table.holds(column, WrittenTime::isDate)
        && (ZONE_COLUMN.matcher(table.words(column).joined()).matches()
            || values.stream()
                .allMatch(
                    value ->
                        value.matches(
                            "UTC|GMT|[CE]ES?T|[EP][SD]T|(Europe|America|Australia|Asia)/\\w+")));
  }

  private static Named inCell(String text) {
    String signed = text.matches("\\d\\d?(:\\d\\d)?") ? "+" + text : text;
    return ClockNames.in(signed.equals("Z") ? "UTC" : signed).orElse(new Named(text, List.of()));
  }

  /** Which clock it is matters only if the run's start is on another one. */
  private boolean matters() {
    return own.start().isEmpty() && scenario.zone().isPresent();
  }

  private Optional<ZoneId> settle(Named named, boolean hasOffsets) {
    List<ZoneId> readings = named.readings();
    if (readings.size() == 1) {
      return Optional.of(readings.get(0));
    }
    if (!matters() || hasOffsets || scenario.start().isEmpty()) {
      return Optional.empty();
    }
    ZonedDateTime start = scenario.start().get().local().atZone(scenario.zone().get());
    List<ZoneOffset> offsets =
        readings.stream()
            .map(reading -> reading.getRules().getOffset(start.toInstant()))
            .distinct()
            .toList();
    if (offsets.size() == 1) {
      return Optional.of(readings.get(0));
    }
    if (offsets.contains(start.getOffset())
        && !start.getZone().getRules().isDaylightSavings(start.toInstant())) {
      return scenario.zone();
    }
    throw unsettled(table.table().headerPlace(), named);
  }

  private static InputException unsettled(String place, Named named) {
    return new InputException(
        place,
        "'"
            + named.text()
            + (named.readings().isEmpty()
                ? "' speaks of a clock that we can't tell"
                : "' could be on any of the clocks " + named.readings())
            + "; beside the file's name, set time_zone, such as Europe/Berlin or '-05:00'");
  }

  /** With the offset that its row gives in a column of zones, if there is one. */
  WrittenTime inRow(WrittenTime stamp, CsvTable.Row row) {
    if (zoneColumn < 0 || stamp.offset() != null) {
      return stamp;
    }
    Field cell = row.get(zoneColumn);
    ZoneId given =
        zoneOfCell
            .computeIfAbsent(
                cell.text(),
                text ->
                    ClockNames.offset(text)
                        .map(ZoneId.class::cast)
                        .or(
                            () ->
                                Optional.of(inCell(text).readings())
                                    .filter(all -> all.size() == 1)
                                    .map(all -> all.get(0))))
            .orElseThrow(() -> unsettled(cell.place(), inCell(cell.text())));
    return new WrittenTime(stamp.local(), given.getRules().getOffset(stamp.local()));
  }

  /**
   * For rows that show no clock change where the named clock has one, as when CET means UTC+1 all
   * year. True if they are now taken as written, which is safe while no other clock is involved.
   */
  boolean dropName() {
    if (!onlyByName || scenario.zone().isPresent()) {
      return false;
    }
    zone = Optional.empty();
    return true;
  }

  /** The clock of times that give no offset; empty if they must be taken as written. */
  Optional<ZoneId> zone() {
    return zone.or(scenario::zone);
  }

  /** None for a time that the clocks skip, and two for one that they repeat, the earlier first. */
  List<OffsetDateTime> instants(WrittenTime stamp) {
    return instants(stamp, zone().orElse(ZoneOffset.UTC));
  }

  /** An interval that ends as the clocks change may be stamped by the old clock or by the new. */
  List<OffsetDateTime> instantsOfEnd(WrittenTime stamp) {
    WrittenTime justBefore = new WrittenTime(stamp.local().minusSeconds(1), stamp.offset());
    return Stream.concat(
            instants(justBefore).stream().map(time -> time.plusSeconds(1)),
            instants(stamp).stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static List<OffsetDateTime> instants(WrittenTime stamp, ZoneId clock) {
    ZoneOffset given = stamp.offset();
    return (given != null ? List.of(given) : clock.getRules().getValidOffsets(stamp.local()))
        .stream().map(stamp.local()::atOffset).sorted().toList();
  }

  /** The file's time at hour 0 of the run, given all the times in it. */
  OffsetDateTime start(List<WrittenTime> stamps) {
    RunCalendar given = own.start().isPresent() ? own : scenario;
    Field key = given.startKey();
    WrittenTime start =
        given
            .start()
            .orElseThrow(
                () ->
                    key.error(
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
      throw key.error(
          "it has an offset from UTC, and the times in "
              + table.file()
              + " have none; set time_zone");
    }
    List<OffsetDateTime> instants = instants(start, clock.orElse(ZoneOffset.UTC));
    if (instants.size() != 1) {
      throw key.error(
          "the clocks "
              + (instants.isEmpty() ? "skip" : "repeat")
              + " this time; add its offset, as in 2024-10-27 02:00+02:00");
    }
    return instants.get(0);
  }

  /** As the scenario's {@code start} would name it. */
  LocalDateTime asStart(OffsetDateTime time) {
    return scenario
        .zone()
        .or(() -> zone)
        .map(clock -> time.atZoneSameInstant(clock).toLocalDateTime())
        .orElse(time.toLocalDateTime());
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

  /** The clock of these times, and how we know. */
  String describe(List<WrittenTime> stamps) {
    if (stamps.stream().allMatch(stamp -> stamp.offset() != null)) {
      return "each row's own offset from UTC";
    }
    return zone()
        .map(
            clock ->
                (clock.equals(ZoneOffset.UTC) ? "UTC" : clock.getId())
                    + ", "
                    + (zone.isPresent() ? source : "by the scenario's time_zone"))
        .orElse("as written");
  }
}
