package org.feederbench.internal.feeders.series;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/**
 * Reads charging records as shapeable requests, and accounts for every record that it leaves out.
 */
public final class ChargingReader {
  public static final List<String> KEYS =
      Stream.concat(DatedTable.KEYS.stream(), Stream.of("columns", "power_kw", "buses", "seed"))
          .toList();

  private static final String OUTSIDE = "arrive on other days";

  /** Why a record can't be used. */
  private static final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unusable(String reason) {
      super(reason, null, false, false);
    }
  }

  private final YamlTree keys;
  private final DatedTable table;
  private final RecordColumns columns;
  private final Optional<TimeColumn> arrivals;
  private final Optional<TimeColumn> departures;
  private final Map<String, Integer> columnOf = new HashMap<>();
  private final List<WrittenTime> stamps = new ArrayList<>();
  private final Map<String, List<Long>> leftOut = new LinkedHashMap<>();

  public ChargingReader(Path file, YamlTree keys, RunCalendar scenario) {
    this.keys = keys;
    table = new DatedTable(file, keys, scenario, RecordColumns.keys(keys.get("columns")));
    columns = new RecordColumns(table, keys.get("columns"));
    List.of("duration", "power", "id", "station", "bus")
        .forEach(role -> columns.find(role).ifPresent(column -> columnOf.put(role, column)));
    (columnOf.containsKey("duration")
            ? List.of("arrival", "energy")
            : List.of("arrival", "departure", "energy"))
        .forEach(role -> columnOf.put(role, columns.require(role)));
    arrivals = columns.times("arrival");
    departures = columnOf.containsKey("duration") ? Optional.empty() : columns.times("departure");
    if (columnOf.containsKey("departure") && arrivals.isPresent() != departures.isPresent()) {
      throw new InputException(
          table.table().file(),
          "of the arrival and the departure, only one has dates; give both a date, as [date column,"
              + " time column] if need be");
    }
    arrivals.ifPresent(
        times -> table.forEach(row -> new Faults().check(() -> stamps.add(times.at(row)))));
  }

  /** The number of arrivals on each day; empty if the records have no dates. */
  public Map<LocalDate, Long> days() {
    return stamps.stream()
        .collect(
            Collectors.groupingBy(
                stamp -> stamp.local().toLocalDate(), TreeMap::new, Collectors.counting()));
  }

  public List<Request> read(Feeder feeder, Clock clock, double efficiency) {
    StationPlacement placement = new StationPlacement(keys, feeder);
    if (placement.isMapped() && !columnOf.containsKey("station")) {
      columns.require("station");
    }
    Conversion conversion = new Conversion(feeder.busIndex(), placement, clock, efficiency);
    List<Request> requests = new ArrayList<>();
    table.forEach(
        row -> {
          try {
            requests.add(conversion.request(row));
          } catch (Unusable e) {
            leftOut
                .computeIfAbsent(String.valueOf(e.getMessage()), unused -> new ArrayList<>())
                .add(row.number());
          }
          Limits.check(requests.size(), Limits.REQUESTS, "requests", table.table().file());
        });
    String account =
        account(requests.size())
            + conversion
                .start
                .map(start -> "; the run starts at " + table.describe(start))
                .orElse("");
    if (requests.isEmpty()) {
      throw new InputException(
          table.table().file(),
          account
              + (stamps.isEmpty()
                  ? ""
                  : ", and the file "
                      + DatedTable.span(stamps)
                      + "; set start beside the file's name"));
    }
    Notes.add(table.table().file(), account);
    return requests;
  }

  private String account(int used) {
    StringJoiner text = new StringJoiner("; ");
    text.add(
        used
            + " of "
            + (used + leftOut.values().stream().mapToInt(List::size).sum())
            + " charging records are used");
    leftOut.forEach(
        (reason, rows) ->
            text.add(
                rows.size()
                    + " "
                    + reason
                    + (reason.equals(OUTSIDE)
                        ? ""
                        : " (row "
                            + Notes.some(rows.stream().map(String::valueOf).toList(), 3)
                            + ")")));
    return text.toString();
  }

  private static void require(boolean holds, String reason) {
    if (!holds) {
      throw new Unusable(reason);
    }
  }

  private static <T> T readable(String what, Field cell, Supplier<T> value) {
    require(!DatedTable.hasNoValue(cell.text()), "have no " + what);
    if (DecimalMark.isAmbiguous(cell.text())) {
      // No fault of this record: the whole table is in doubt.
      cell.number();
    }
    try {
      return value.get();
    } catch (InputException e) {
      throw new Unusable("have an unreadable " + what);
    }
  }

  /** Turns records into requests of one run. */
  private final class Conversion {
    final Optional<OffsetDateTime> start = arrivals.map(unused -> table.start(stamps));
    private final double defaultPower = keys.field("power_kw", "11").positive();
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Integer> busIndex;
    private final StationPlacement placement;
    private final Clock clock;
    private final double efficiency;

    Conversion(
        Map<String, Integer> busIndex, StationPlacement placement, Clock clock, double efficiency) {
      this.busIndex = busIndex;
      this.placement = placement;
      this.clock = clock;
      this.efficiency = efficiency;
    }

    Shapeable request(CsvTable.Row row) {
      require(
          row.cells().stream().skip(table.table().names().size()).allMatch(String::isEmpty),
          "have more cells than the header");
      double arrival = hour(row, "arrival", arrivals);
      double end = clock.hours(clock.runSteps());
      require(arrival < end, OUTSIDE);
      double departure =
          columnOf.containsKey("duration")
              ? arrival + duration(row)
              : hour(row, "departure", departures);
      require(arrival >= 0, departure > 0 ? "are plugged in before the run starts" : OUTSIDE);
      require(departure > arrival, "depart no later than they arrive");
      require(
          departure <= clock.hours(Clock.MOST_STEPS),
          "stay beyond the limit of " + Clock.MOST_STEPS + " steps");
      double energy = kilo(row, "energy");
      require(energy > 0, "have an energy of 0 or less");
      double power = columnOf.containsKey("power") ? kilo(row, "power") : defaultPower;
      int steps = clock.roundDown(departure) - clock.roundUp(arrival);
      require(steps > 0, "stay for no whole step, as they might with a shorter step_minutes");
      require(
          energy <= efficiency * power * clock.hours(steps) * (1 + Clock.NOISE),
          "need more than "
              + (columnOf.containsKey("power")
                  ? "their power"
                  : "power_kw (" + Units.plain(defaultPower) + ")")
              + " in the whole steps of their stay");
      String id = text(row, "id").orElse("row " + row.number());
      int bus = bus(row, id);
      require(ids.add(id), "repeat an id");
      return new Shapeable(
          id,
          bus,
          arrival,
          clock.roundUp(arrival),
          clock.roundDown(departure),
          Units.fromKilo(power),
          Units.fromKilo(energy));
    }

    private int bus(CsvTable.Row row, String id) {
      if (columnOf.containsKey("bus") && keys.get("buses").isEmpty()) {
        return text(row, "bus")
            .map(busIndex::get)
            .orElseThrow(() -> new Unusable("name no bus of the feeder"));
      }
      return placement
          .busOf(text(row, "station").orElse(id))
          .orElseThrow(() -> new Unusable("are at a station that 'buses' doesn't place"));
    }

    private double hour(CsvTable.Row row, String role, Optional<TimeColumn> times) {
      Field cell = cell(row, role);
      if (times.isEmpty()) {
        return readable(role, cell, cell::hours);
      }
      List<OffsetDateTime> instants =
          table.instants(readable(role, cell, () -> times.get().at(row)));
      require(!instants.isEmpty(), "have a time that the clocks skip");
      double hour = Duration.between(start.orElseThrow(), instants.get(0)).toSeconds() / 3600.0;
      // Only if it matters: the two readings are an hour apart.
      boolean matters =
          hour > -1 && (role.equals("departure") || hour < clock.hours(clock.runSteps()));
      require(instants.size() == 1 || !matters, "have a time that the clocks repeat");
      return hour;
    }

    private double duration(CsvTable.Row row) {
      Field cell = cell(row, "duration");
      return readable("duration", cell, cell::hours)
          / (cell.text().contains(":") ? 1 : columns.perHour(column("duration")));
    }

    private double kilo(CsvTable.Row row, String role) {
      Field cell = cell(row, role);
      return readable(role, cell, cell::number) / columns.perKilo(column(role));
    }

    private Optional<String> text(CsvTable.Row row, String role) {
      return Optional.ofNullable(columnOf.get(role))
          .map(row::text)
          .filter(cell -> !DatedTable.hasNoValue(cell));
    }

    private Field cell(CsvTable.Row row, String role) {
      return row.get(column(role));
    }

    private int column(String role) {
      return Objects.requireNonNull(columnOf.get(role));
    }
  }
}
