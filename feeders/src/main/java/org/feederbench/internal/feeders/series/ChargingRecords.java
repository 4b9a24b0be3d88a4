package org.feederbench.internal.feeders.series;

import java.nio.file.Path;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/** A table of charging records, with its columns found. It reads each record's values. */
final class ChargingRecords {
  /** Why a record can't be used, with the cell that is at fault if there is one. */
  static final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String cell;

    Unusable(String reason, String cell) {
      super(reason, null, false, false);
      this.cell = cell;
    }
  }

  private final DatedTable table;
  private final RecordColumns columns;
  private final Map<String, Integer> columnOf = new LinkedHashMap<>();
  private final Map<String, TimeColumn> times = new HashMap<>();
  private final Map<String, RecordUnits> units = new HashMap<>();
  private final List<WrittenTime> arrivals = new ArrayList<>();

  ChargingRecords(Path file, YamlTree keys, RunCalendar scenario) {
    table =
        new DatedTable(
            file,
            keys,
            scenario,
            RecordColumns.known(keys.get("columns")),
            Set.of("charging", "session", "transaction"));
    columns = new RecordColumns(table, keys.get("columns"));
    boolean byDuration =
        columns.find("duration").isPresent()
            || (columns.recognise("departure").isEmpty()
                && columns.recognise("duration").isPresent());
    List.of("arrival", byDuration ? "duration" : "departure", "energy")
        .forEach(role -> columnOf.put(role, columns.require(role)));
    List.of("power", "id", "station", "bus")
        .forEach(role -> columns.find(role).ifPresent(column -> columnOf.put(role, column)));
    Stream.of("energy", "power", "duration")
        .filter(this::has)
        .forEach(role -> units.put(role, new RecordUnits(table, role, column(role))));
    List<Integer> arrival = columns.moment("arrival");
    List<Integer> departure = byDuration ? List.of() : columns.moment("departure");
    if (!byDuration && arrival.isEmpty() != departure.isEmpty()) {
      String role = arrival.isEmpty() ? "arrival" : "departure";
      throw new InputException(
          table.file(),
          "of the arrival and the departure, only one has dates that we know: the "
              + role
              + " is '"
              + table.sample().get(0).text(column(role))
              + "' in row "
              + table.sample().get(0).number()
              + ". Give both a date like 2024-03-31 17:30, as [date column, time column] if need"
              + " be");
    }
    if (arrival.isEmpty() || isOneUndatedDay(arrival, keys, scenario)) {
      return;
    }
    TimeColumn first = new TimeColumn(table, arrival, departure);
    times.put("arrival", first);
    if (!byDuration) {
      times.put("departure", new TimeColumn(table, departure, arrival));
    }
    table.forEach(row -> new Faults().check(() -> arrivals.add(first.at(row))));
    checkMoments();
  }

  private void checkMoments() {
    List<Boolean> zoned =
        times.values().stream()
            .map(own -> own.clock().zone().isPresent() || own.utcColumn() >= 0)
            .distinct()
            .toList();
    boolean anyLocal =
        times.values().stream()
            .anyMatch(
                own ->
                    own.clock().zone().isEmpty()
                        && own.utcColumn() < 0
                        && table.words(own.columns().get(0)).has("local")
                        && !table.holds(own.columns().get(0), WrittenTime::hasOffset));
    if (zoned.size() > 1 && anyLocal) {
      throw new InputException(
          table.table().headerPlace(),
          "of the arrival and the departure, only one names its clock, and the other is in local"
              + " time; set the scenario's time_zone");
    }
    TimeColumn arrival = Objects.requireNonNull(times.get("arrival"));
    if (arrival.columns().size() == 1 && !table.holds(column("arrival"), WrittenTime::hasTime)) {
      Notes.add(
          table.file(),
          "'"
              + table.name(column("arrival"))
              + "' has dates alone, so every load arrives at midnight");
    }
  }

  /** With no start to match it to, the one date beside times of day says nothing that we need. */
  private boolean isOneUndatedDay(List<Integer> arrival, YamlTree keys, RunCalendar scenario) {
    if (arrival.size() == 1
        || column("arrival") == arrival.get(0)
        || scenario.start().isPresent()
        || !keys.get("start").isEmpty()) {
      return false;
    }
    Set<String> days = new HashSet<>();
    List<Integer> dated = new TimeColumnFinder(table).dated();
    table.forEach(
        row -> dated.stream().filter(i -> days.size() < 2).forEach(i -> days.add(row.text(i))));
    return days.size() == 1 && keys.get("columns").isMapping();
  }

  DatedTable table() {
    return table;
  }

  RecordColumns columns() {
    return columns;
  }

  boolean has(String role) {
    return columnOf.containsKey(role);
  }

  /** The arrivals that can be read; none if the records have no dates. */
  List<WrittenTime> arrivals() {
    return arrivals;
  }

  /** That of the arrivals; empty if the records have no dates. */
  Optional<FileClock> clock() {
    return Optional.ofNullable(times.get("arrival")).map(TimeColumn::clock);
  }

  /** Which columns were used, in which units and on which clock. */
  String describe() {
    return columnOf.keySet().stream()
            .map(
                role ->
                    role
                        + " "
                        + table.names(
                            Optional.ofNullable(times.get(role))
                                .map(TimeColumn::columns)
                                .orElse(List.of(column(role))))
                        + Optional.ofNullable(units.get(role))
                            .map(unit -> " " + unit.describe())
                            .orElse(""))
            .collect(Collectors.joining("; ", "Columns: ", ""))
        + clock().map(clock -> ". Clock: " + clock.describe(arrivals)).orElse("");
  }

  /** As the clock reads it: none if the clocks skip it, and two if they repeat it. */
  List<OffsetDateTime> instants(CsvTable.Row row, String role) {
    TimeColumn own = Objects.requireNonNull(times.get(role));
    TimeColumn arrival = Objects.requireNonNull(times.get("arrival"));
    WrittenTime stamp = readable(role, row, () -> own.at(row));
    // With one date for both, a departure before the arrival is on the next day.
    boolean overnight =
        own.columns().get(0).equals(arrival.columns().get(0))
            && stamp.local().isBefore(arrival.at(row).local());
    return own.clock()
        .instants(overnight ? new WrittenTime(stamp.local().plusDays(1), stamp.offset()) : stamp);
  }

  /** For a time without a date: from the start of the run. */
  double hours(CsvTable.Row row, String role) {
    return readable(role, row, row.get(column(role))::hours);
  }

  double duration(CsvTable.Row row) {
    double hours = hours(row, "duration");
    if (row.text(column("duration")).contains(":")) {
      return table.words(column("duration")).spaced().matches(".*(?<!h) mm ss .*")
          ? hours / 60
          : hours;
    }
    return hours / Objects.requireNonNull(units.get("duration")).divisor(row);
  }

  /** The energy in kWh, or the power in kW. */
  double kilo(CsvTable.Row row, String role) {
    return readable(role, row, row.get(column(role))::number)
        / Objects.requireNonNull(units.get(role)).divisor(row);
  }

  Optional<Field> optional(CsvTable.Row row, String role) {
    return Optional.ofNullable(columnOf.get(role))
        .map(row::get)
        .filter(cell -> !DatedTable.hasNoValue(cell.text()));
  }

  /** The cell or cells of a role, for a message. */
  String cells(CsvTable.Row row, String role) {
    return Optional.ofNullable(times.get(role))
        .map(own -> own.cells(row))
        .orElseGet(() -> has(role) ? row.text(column(role)) : "");
  }

  private <T> T readable(String role, CsvTable.Row row, Supplier<T> value) {
    Field cell = row.get(column(role));
    if (DatedTable.hasNoValue(cell.text())) {
      throw new Unusable("have no " + role, "");
    }
    if (DecimalMark.isAmbiguous(cell.text())) {
      // No fault of this record: the whole table is in doubt.
      cell.number();
    }
    try {
      return value.get();
    } catch (InputException e) {
      throw new Unusable("have an unreadable " + role, cells(row, role));
    }
  }

  private int column(String role) {
    return Objects.requireNonNull(columnOf.get(role));
  }
}
