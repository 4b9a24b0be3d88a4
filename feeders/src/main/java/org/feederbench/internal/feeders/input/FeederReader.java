package org.feederbench.internal.feeders.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;

/** Reads a folder with {@code buses.csv} and {@code lines.csv}, and refuses all but one tree. */
public final class FeederReader {
  private final List<CsvTable.Row> busRows;
  private final List<Bus> buses = new ArrayList<>();
  private final Map<String, Integer> busIndex = new HashMap<>();
  private final List<List<Line>> linesAt = new ArrayList<>();

  /** Union-find over the lines so far, which finds the very row that closes a loop. */
  private final int[] group;

  private FeederReader(List<CsvTable.Row> busRows) {
    this.busRows = busRows;
    group = IntStream.range(0, busRows.size()).toArray();
  }

  /** Reads a folder, or else the bundled feeder of this name. */
  public static Feeder read(String folderOrName) {
    return read(locate(Path.of(folderOrName), new Field("feeder", folderOrName)));
  }

  static Path locate(Path folder, Field name) {
    if (Files.exists(folder.resolve("buses.csv"))) {
      return folder;
    }
    if (Bundled.feeders().contains(name.text())) {
      return Bundled.feeder(name.text());
    }
    throw name.error(
        "'"
            + Bundled.describe(folder)
            + "' is neither a folder with buses.csv and lines.csv nor a bundled feeder ("
            + String.join(", ", Bundled.feeders())
            + ")");
  }

  static Feeder read(Path folder) {
    Path busFile = folder.resolve("buses.csv");
    List<CsvTable.Row> busRows =
        CsvTable.read(busFile, List.of("bus", "base_kv", "p_kw", "q_kvar"), List.of());
    if (busRows.size() < 2) {
      throw new InputException(
          Bundled.describe(busFile), "a feeder needs the substation and at least one more bus");
    }
    FeederReader reader = new FeederReader(busRows);
    busRows.forEach(reader::addBus);
    CsvTable.read(folder.resolve("lines.csv"), List.of("from", "to", "r_ohm", "x_ohm"), List.of())
        .forEach(reader::addLine);
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    return new Feeder(name, reader.buses, reader.outwardLines());
  }

  private void addBus(CsvTable.Row row) {
    String name = row.get("bus").required();
    Integer earlier = busIndex.putIfAbsent(name, buses.size());
    if (earlier != null) {
      throw row.get("bus")
          .error("bus '" + name + "' is repeated from row " + busRows.get(earlier).number());
    }
    row.get("base_kv").positive();
    buses.add(
        new Bus(
            name,
            Units.fromKilo(row.get("p_kw").number()),
            Units.fromKilo(row.get("q_kvar").number())));
    linesAt.add(new ArrayList<>());
  }

  private void addLine(CsvTable.Row row) {
    int from = row.get("from").bus(busIndex);
    int to = row.get("to").bus(busIndex);
    String line =
        "the line from '" + buses.get(from).name() + "' to '" + buses.get(to).name() + "'";
    double kv = busRows.get(from).get("base_kv").number();
    if (kv != busRows.get(to).get("base_kv").number()) {
      throw new InputException(
          row.place(), line + " joins buses of different base_kv; transformers are not supported");
    }
    double r = row.get("r_ohm").nonNegative() / (kv * kv);
    double x = row.get("x_ohm").number() / (kv * kv);
    if (groupOf(from) == groupOf(to)) {
      throw new InputException(
          row.place(),
          line + " closes a loop; a feeder must be a tree, so leave out open or repeated lines");
    }
    group[groupOf(from)] = groupOf(to);
    linesAt.get(from).add(new Line(from, to, r, x));
    linesAt.get(to).add(new Line(to, from, r, x));
  }

  private int groupOf(int bus) {
    int member = bus;
    while (group[member] != member) {
      group[member] = group[group[member]];
      member = group[member];
    }
    return member;
  }

  private List<Line> outwardLines() {
    for (int bus = 0; bus < buses.size(); bus++) {
      if (groupOf(bus) != groupOf(Feeder.SUBSTATION)) {
        throw new InputException(
            busRows.get(bus).place(),
            "bus '"
                + buses.get(bus).name()
                + "' is on an island: no path in lines.csv joins it to the substation '"
                + buses.get(Feeder.SUBSTATION).name()
                + "'; add a line or remove the bus");
      }
    }
    List<Line> lines = new ArrayList<>(linesAt.get(Feeder.SUBSTATION));
    for (int k = 0; k < lines.size(); k++) {
      Line into = lines.get(k);
      linesAt.get(into.bus()).stream()
          .filter(line -> line.bus() != into.parent())
          .forEach(lines::add);
    }
    return lines;
  }
}
