package org.feederbench.internal.feeders.tables;

import static org.feederbench.internal.feeders.tables.ColumnRole.BUS;
import static org.feederbench.internal.feeders.tables.ColumnRole.CLOSED;
import static org.feederbench.internal.feeders.tables.ColumnRole.FROM;
import static org.feederbench.internal.feeders.tables.ColumnRole.R;
import static org.feederbench.internal.feeders.tables.ColumnRole.TO;
import static org.feederbench.internal.feeders.tables.ColumnRole.VOLTAGE;
import static org.feederbench.internal.feeders.tables.ColumnRole.X;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.topology.ListedNetwork;

/**
 * Reads a feeder from a table of lines and one of buses, or from lines with a load at each far end.
 */
public final class TableFeeder {
  private final Faults faults = new Faults();
  private final FeederKeys keys;
  private final FeederUnits units;
  private final FeederTable lines;
  private final Optional<FeederTable> buses;
  private final TableLoads loads;
  private final ListedNetwork network;
  private final Map<String, Integer> busIndex = new HashMap<>();
  private final List<Double> baseKv = new ArrayList<>();
  private final Map<Integer, CsvTable.Row> loadRows = new LinkedHashMap<>();
  private final Set<Integer> farEnds = new HashSet<>();

  /** In our own layout, every bus is listed and the first is the substation. */
  private final boolean own;

  private TableFeeder(FeederKeys keys, FeederTable lines, Optional<FeederTable> buses) {
    this.keys = keys;
    this.lines = lines;
    this.buses = buses;
    units = new FeederUnits(keys);
    loads = new TableLoads(buses.orElse(lines), units, keys);
    network = new ListedNetwork(buses.orElse(lines).file(), faults);
    own = buses.filter(FeederTable::isOwnLayout).isPresent() && lines.isOwnLayout();
  }

  /** Whether this is a folder, or a file with the name of a table or a workbook. */
  public static boolean isAt(Path path) {
    return Files.isDirectory(path) || (Files.isRegularFile(path) && stem(path).isPresent());
  }

  public static Feeder read(Path path, FeederKeys keys) {
    FeederFiles files = FeederFiles.at(path, keys);
    Faults faults = new Faults();
    Optional<FeederTable> buses =
        files.buses().flatMap(file -> faults.attempt(() -> FeederTable.ofBuses(file, keys)));
    Optional<FeederTable> lines = faults.attempt(() -> FeederTable.ofLines(files.lines(), keys));
    faults.throwIfAny();
    FeederTable listed = lines.orElseThrow();
    if (buses.isEmpty() && !TableLoads.areIn(listed)) {
      buses =
          Optional.of(
              FeederTable.ofBuses(files.busesByName().orElseThrow(() -> noLoads(listed)), keys));
      Notes.add(listed.file(), "its buses are those of " + buses.get().file());
    }
    Path whole = path.toAbsolutePath().normalize();
    return new TableFeeder(keys, listed, buses)
        .feeder(
            stem(whole)
                .filter(unused -> !Files.isDirectory(path))
                .orElse(String.valueOf(whole.getFileName())));
  }

  private static Optional<String> stem(Path path) {
    return Optional.of(FeederFiles.TABLE_NAME.matcher(String.valueOf(path.getFileName())))
        .filter(Matcher::matches)
        .map(name -> name.group(1));
  }

  private static InputException noLoads(FeederTable lines) {
    return new InputException(
        lines.headerPlace(),
        "there are no loads under any name that we know. For a table of buses, "
            + FeederKeys.remedy("buses", "FILE")
            + ". For loads at each line's far end, call their columns p_kw and q_kvar, or "
            + lines.namesRemedy());
  }

  private Feeder feeder(String name) {
    loads.check();
    units.check(lines, loads);
    FeederTable listing = loads.table();
    if (listing.has(BUS)) {
      listing.rows().stream()
          .filter(row -> buses.isPresent() || !listing.cell(row, BUS).isEmpty())
          .forEach(row -> listBus(listing, row));
    }
    int listed = baseKv.size();
    if (own && listed < 2) {
      throw new InputException(
          listing.file(), "a feeder needs the substation and at least one more bus");
    }
    List<CsvTable.Row> open = new ArrayList<>();
    for (CsvTable.Row row : lines.rows()) {
      faults.check(() -> addRow(row, open));
    }
    if (!listing.has(BUS)) {
      open.forEach(row -> faults.check(() -> checkLoadOfOpenLine(row)));
    }
    if (!own) {
      faults.throwIfAny();
    }
    if (baseKv.isEmpty()) {
      throw new InputException(lines.file(), "it has no closed line");
    }
    List<Integer> sources = faults.or(List.of(0), () -> sources(listed));
    loadRows.forEach((bus, row) -> faults.check(() -> addLoad(row, bus, sources.contains(bus))));
    sources.forEach(bus -> faults.check(() -> addSource(bus)));
    Feeder feeder = network.toFeeder(name);
    buses.ifPresent(FeederTable::noteUnused);
    lines.noteUnused();
    if (!own || !open.isEmpty()) {
      FeederNotes.add(lines.file(), feeder, open.size(), unloaded(sources));
    }
    return feeder;
  }

  private List<String> unloaded(List<Integer> sources) {
    return IntStream.range(0, baseKv.size())
        .filter(
            bus ->
                !sources.contains(bus)
                    && (!loadRows.containsKey(bus) || loads.isBlank(loadRows.get(bus))))
        .mapToObj(network::busName)
        .toList();
  }

  private void listBus(FeederTable table, CsvTable.Row row) {
    Field cell = table.cell(row, BUS);
    faults.check(cell::required);
    String name = own ? cell.text() : cell.withoutZeroFraction();
    CsvTable.Row earlier = Optional.ofNullable(busIndex.get(name)).map(loadRows::get).orElse(null);
    if (earlier != null && !name.isEmpty()) {
      faults.add(cell.error("bus '" + name + "' is repeated from row " + earlier.number()));
    }
    if (buses.isPresent() && !faults.or(true, () -> LineStatus.isClosed(table, row))) {
      faults.add(
          table.cell(row, CLOSED).error("a bus can't be out of service; remove it with its lines"));
    }
    loadRows.put(addBus(name, row, faults.or(Double.NaN, () -> units.baseKv(table, row))), row);
  }

  private int addBus(String name, CsvTable.Row row, double kv) {
    int bus = network.addBus(name, row.place());
    busIndex.putIfAbsent(name, bus);
    baseKv.add(kv);
    return bus;
  }

  private int end(CsvTable.Row row, ColumnRole role) {
    Field cell = lines.cell(row, role);
    cell.required();
    return own
        ? cell.bus(busIndex)
        : cell.findBus(busIndex).orElseGet(() -> addBus(cell.withoutZeroFraction(), row, 0));
  }

  private void addRow(CsvTable.Row row, List<CsvTable.Row> open) {
    // One table may have a row for the substation, or a list of buses beside its lines, which is
    // longer.
    if (buses.isEmpty()
        && Stream.of(FROM, R, X).allMatch(role -> FeederTable.isNothing(lines.cell(row, role)))) {
      if (!lines.has(BUS)) {
        putLoadAtFarEnd(row, end(row, TO));
        return;
      }
      if (FeederTable.isNothing(lines.cell(row, TO))) {
        return;
      }
    }
    if (!LineStatus.isClosed(lines, row)) {
      open.add(row);
      return;
    }
    double r = faults.or(0.0, lines.cell(row, R)::nonNegative);
    double x = faults.or(0.0, lines.cell(row, X)::number);
    int from = end(row, FROM);
    int to = end(row, TO);
    farEnds.add(to);
    if (buses.isEmpty() && !lines.has(BUS)) {
      putLoadAtFarEnd(row, to);
    }
    double kv = level(row, from, to);
    network.addLine(
        row.place(),
        from,
        to,
        units.impedance(lines, row, R, r, kv),
        units.impedance(lines, row, X, x, kv),
        faults.or(0.0, () -> units.rating(lines, row, kv)));
    double charging = units.susceptance(lines, row, kv);
    if (charging != 0) {
      Stream.of(from, to).forEach(bus -> network.addShunt(bus, new Power(0, -charging / 2)));
    }
  }

  /** The base voltage at a line's far end. A bus that has none yet takes the line's. */
  private double level(CsvTable.Row row, int from, int to) {
    double kv = units.baseKv(lines, row);
    double known = kv > 0 ? kv : Math.max(baseKv.get(from), baseKv.get(to));
    for (int bus : List.of(from, to)) {
      baseKv.set(bus, baseKv.get(bus) == 0 ? known : baseKv.get(bus));
      network.setBaseKv(bus, baseKv.get(bus));
    }
    if (units.isInOhms(lines)
        && (Math.abs(baseKv.get(from) - known) > 0
            || Math.abs(baseKv.get(to) - known) > 0
            || known == 0)) {
      throw new InputException(
          row.place(),
          "the line from '"
              + network.busName(from)
              + "' to '"
              + network.busName(to)
              + (known == 0
                  ? "' joins buses without a base_kv; list them, or "
                      + FeederKeys.remedy("base_kv", "KV")
                  : "' joins buses of different base_kv; a feeder with transformers needs"
                      + " impedances in per unit, or a MATPOWER or pandapower file"));
    }
    return baseKv.get(to);
  }

  private void putLoadAtFarEnd(CsvTable.Row row, int to) {
    CsvTable.Row earlier = loadRows.putIfAbsent(to, row);
    if (earlier != null) {
      throw lines
          .cell(row, TO)
          .error(
              "bus '"
                  + network.busName(to)
                  + "' is the far end in row "
                  + earlier.number()
                  + " too. If this is a tie line that closes a loop, remove it, or mark it open in"
                  + " a column called status; otherwise write each line from the substation"
                  + " outwards");
    }
  }

  /** Some tables repeat the far end's load on a tie line. Any other load there would be lost. */
  private void checkLoadOfOpenLine(CsvTable.Row row) {
    Optional<CsvTable.Row> closed = lines.cell(row, TO).findBus(busIndex).map(loadRows::get);
    for (ColumnRole role : loads.roles()) {
      Field cell = lines.cell(row, role);
      if (!FeederTable.isNothing(cell)
          && cell.number() != 0
          && closed.filter(other -> lines.cell(other, role).text().equals(cell.text())).isEmpty()) {
        throw cell.error(
            "'"
                + cell.text()
                + "' is a load on an open line; move it to the closed line that ends at its bus");
      }
    }
  }

  private List<Integer> sources(int listed) {
    Optional<Field> given = keys.get("source");
    if (given.isPresent()) {
      return List.of(given.get().bus(busIndex));
    }
    List<Integer> marked =
        buses.stream()
            .flatMap(
                table ->
                    SourceBus.byType(
                            table,
                            row ->
                                loads.isLoaded(row)
                                    && farEnds.contains(table.cell(row, BUS).bus(busIndex)))
                        .stream()
                        .map(row -> table.cell(row, BUS).bus(busIndex)))
            .toList();
    if (!marked.isEmpty() || own) {
      return marked.isEmpty() ? List.of(0) : marked;
    }
    List<Integer> roots =
        IntStream.range(0, baseKv.size()).filter(bus -> !farEnds.contains(bus)).boxed().toList();
    return List.of(
        SourceBus.bySigns(roots, listed, this::isLoaded)
            .orElseThrow(
                () ->
                    new InputException(
                        lines.file(),
                        "we can't tell which bus is the substation"
                            + (roots.isEmpty()
                                ? ""
                                : ", since no closed line ends at "
                                    + Notes.quoted(roots.stream().map(network::busName).toList()))
                            + "; "
                            + FeederKeys.remedy("source", "BUS"))));
  }

  private boolean isLoaded(int bus) {
    CsvTable.Row row = loadRows.get(bus);
    return row != null && loads.isLoaded(row);
  }

  private void addSource(int bus) {
    Optional<Field> set =
        buses
            .flatMap(
                table ->
                    Optional.ofNullable(loadRows.get(bus)).map(row -> table.cell(row, VOLTAGE)))
            .filter(cell -> !FeederTable.isNothing(cell));
    network.addSource(
        bus, set.map(Field::number).orElse(1.0), set.map(Field::place).orElse(lines.file()));
  }

  private void addLoad(CsvTable.Row row, int bus, boolean source) {
    network.addLoad(
        bus, loads.load(row, !own && (source || (loads.roles().size() > 1 && loads.isBlank(row)))));
    // What a table gives as the substation's generation is a result.
    if (!source) {
      network.addGeneration(bus, loads.generation(row));
    }
  }
}
