package org.feederbench.internal.feeders.series;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.series.ChargingRecords.Unusable;
import org.feederbench.internal.feeders.text.CsvTable;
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

  private final YamlTree keys;
  private final ChargingRecords records;
  private final DatedTable table;

  /** The rows that are left out, by reason. */
  private final Map<String, List<String>> leftOut = new LinkedHashMap<>();

  public ChargingReader(Path file, YamlTree keys, RunCalendar scenario) {
    this.keys = keys;
    records = new ChargingRecords(file, keys, scenario);
    table = records.table();
  }

  /** The number of arrivals on each day; empty if the records have no dates. */
  public Map<LocalDate, Long> days() {
    return records.clock().stream()
        .flatMap(
            clock ->
                records.arrivals().stream()
                    .flatMap(stamp -> clock.instants(stamp).stream().limit(1))
                    .map(clock::asStart))
        .collect(
            Collectors.groupingBy(LocalDateTime::toLocalDate, TreeMap::new, Collectors.counting()));
  }

  /** The key {@code columns} for a new scenario, with every role that we recognise. */
  public String proposedColumns() {
    RecordColumns columns = records.columns();
    return columns.mapping(
        RecordColumns.ROLES.stream()
            .filter(
                role ->
                    records.has(role)
                        || (role.matches("power|station") && columns.recognise(role).isPresent()))
            .toList());
  }

  public List<Request> read(Feeder feeder, Clock clock, double efficiency) {
    StationPlacement placement = new StationPlacement(keys, feeder);
    if (placement.isMapped() && !records.has("station")) {
      throw keys.error(
          "'buses' places stations, so name their column: columns: "
              + records.columns().mapping(List.of("station"))
              + ". There are "
              + table.allNames());
    }
    Conversion conversion = new Conversion(feeder.busIndex(), placement, clock, efficiency);
    List<Request> requests = new ArrayList<>();
    table.forEach(
        row -> {
          try {
            requests.add(conversion.request(row));
          } catch (Unusable e) {
            List<String> rows =
                leftOut.computeIfAbsent(
                    String.valueOf(e.getMessage()), unused -> new ArrayList<>());
            String cell = e.cell.substring(0, Math.min(e.cell.length(), 100));
            rows.add(
                rows.size() >= 3 ? "" : row.number() + (cell.isEmpty() ? "" : ": '" + cell + "'"));
          }
          Limits.check(requests.size(), Limits.REQUESTS, "requests", table.file());
        });
    String account =
        account(requests.size())
            + conversion
                .start
                .flatMap(
                    start ->
                        records.clock().map(own -> "; the run starts at " + own.describe(start)))
                .orElse("");
    if (requests.isEmpty()) {
      throw new InputException(
          table.file(),
          account
              + (records.arrivals().isEmpty()
                  ? ""
                  : ", and the file "
                      + FileClock.span(records.arrivals())
                      + "; set start beside the file's name")
              + ". "
              + records.describe());
    }
    Notes.add(table.file(), account + ". " + records.describe());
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
                    + (reason.equals(OUTSIDE) ? "" : " (row " + Notes.some(rows, 3) + ")")));
    return text.toString();
  }

  private static void require(boolean holds, String reason, String cell) {
    if (!holds) {
      throw new Unusable(reason, cell);
    }
  }

  /** Turns records into requests of one run. */
  private final class Conversion {
    final Optional<OffsetDateTime> start =
        records.clock().map(own -> own.start(records.arrivals()));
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
      String extra =
          row.cells().stream().skip(table.table().names().size()).collect(Collectors.joining());
      require(extra.isEmpty(), "have more cells than the header", extra);
      double arrival = hour(row, "arrival");
      require(arrival < clock.hours(clock.runSteps()), OUTSIDE, "");
      String leaving = records.has("duration") ? "duration" : "departure";
      double departure =
          records.has("duration") ? arrival + records.duration(row) : hour(row, "departure");
      require(
          arrival >= 0,
          departure > 0 ? "are plugged in before the run starts" : OUTSIDE,
          records.cells(row, "arrival"));
      require(departure > arrival, "depart no later than they arrive", records.cells(row, leaving));
      require(
          departure <= clock.hours(Clock.MOST_STEPS),
          "stay beyond the limit of " + Clock.MOST_STEPS + " steps",
          records.cells(row, leaving));
      double energy = records.kilo(row, "energy");
      require(energy > 0, "have an energy of 0 or less", records.cells(row, "energy"));
      double power = records.has("power") ? records.kilo(row, "power") : defaultPower;
      int steps = clock.roundDown(departure) - clock.roundUp(arrival);
      require(steps > 0, "stay for no whole step, as they might with a shorter step_minutes", "");
      require(
          energy <= efficiency * power * clock.hours(steps) * (1 + Clock.NOISE),
          "need more than "
              + (records.has("power")
                  ? "their power"
                  : "power_kw (" + Units.plain(defaultPower) + ")")
              + " in the whole steps of their stay",
          records.cells(row, "energy"));
      String id = records.optional(row, "id").map(Field::text).orElse("row " + row.number());
      int bus = bus(row, id);
      require(ids.add(id), "repeat an id", id);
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
      if (records.has("bus") && keys.get("buses").isEmpty()) {
        return records
            .optional(row, "bus")
            .flatMap(cell -> cell.findBus(busIndex))
            .orElseThrow(
                () -> new Unusable("name no bus of the feeder", records.cells(row, "bus")));
      }
      String station = records.optional(row, "station").map(Field::text).orElse(id);
      return placement
          .busOf(station)
          .orElseThrow(() -> new Unusable("are at a station that 'buses' doesn't place", station));
    }

    private double hour(CsvTable.Row row, String role) {
      if (start.isEmpty()) {
        return records.hours(row, role);
      }
      List<OffsetDateTime> instants = records.instants(row, role);
      require(!instants.isEmpty(), "have a time that the clocks skip", records.cells(row, role));
      double hour = Duration.between(start.get(), instants.get(0)).toSeconds() / 3600.0;
      // Only if it matters: the two readings are an hour apart.
      boolean matters =
          hour > -1 && (role.equals("departure") || hour < clock.hours(clock.runSteps()));
      require(
          instants.size() == 1 || !matters,
          "have a time that the clocks repeat",
          records.cells(row, role));
      return hour;
    }
  }
}
