package org.feederbench.internal.feeders.reader;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.matpower.MatpowerCase;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.pandapower.PandapowerCase;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.OwnTable;
import org.feederbench.internal.feeders.text.TextFile;
import org.feederbench.internal.feeders.topology.ListedNetwork;

/**
 * Reads a feeder: a folder with {@code buses.csv} and {@code lines.csv}, a MATPOWER case or a
 * pandapower file.
 */
public final class FeederReader {
  private static final Pattern CASE_FILE = Pattern.compile("(?is)(.+)\\.(m|json)(\\.gz)?");

  private final Faults faults = new Faults();
  private final ListedNetwork network;
  private final List<CsvTable.Row> busRows;
  private final List<Double> baseKv = new ArrayList<>();
  private final Map<String, Integer> busIndex = new HashMap<>();

  private FeederReader(Path busFile) {
    network = new ListedNetwork(BundledFolder.describe(busFile), faults);
    busRows =
        OwnTable.read(
            busFile, List.of("bus", "base_kv", "p_kw", "q_kvar"), List.of(), Limits.BUSES, "buses");
    if (busRows.size() < 2) {
      throw new InputException(
          BundledFolder.describe(busFile),
          "a feeder needs the substation and at least one more bus");
    }
  }

  /** Reads a folder or a file, or else the bundled feeder of this name. */
  public static Feeder read(String pathOrName) {
    return read(locate(Path.of(pathOrName), new Field("feeder", pathOrName)));
  }

  public static Path locate(Path path, Field name) {
    if (Files.exists(path.resolve("buses.csv"))
        || (Files.isRegularFile(path) && caseFile(path).matches())) {
      return path;
    }
    if (Bundled.feeders().contains(name.text())) {
      return Bundled.feeder(name.text());
    }
    throw name.error(
        "'"
            + BundledFolder.describe(path)
            + "' is neither a folder with buses.csv and lines.csv, a MATPOWER (.m) or pandapower"
            + " (.json) file that exists, nor a bundled feeder ("
            + String.join(", ", Bundled.feeders())
            + ")");
  }

  public static Feeder read(Path path) {
    Matcher file = caseFile(path);
    if (Files.isDirectory(path) || !file.matches()) {
      return new FeederReader(path.resolve("buses.csv")).feeder(path);
    }
    return file.group(2).length() == 1
        ? MatpowerCase.read(file.group(1), path.toString(), TextFile.read(path))
        : PandapowerCase.read(file.group(1), path.toString(), TextFile.read(path));
  }

  private static Matcher caseFile(Path path) {
    return CASE_FILE.matcher(String.valueOf(path.getFileName()));
  }

  private Feeder feeder(Path folder) {
    busRows.forEach(this::addBus);
    network.addSource(Feeder.SUBSTATION, 1, busRows.get(0).place());
    faults
        .or(
            List.<CsvTable.Row>of(),
            () ->
                OwnTable.read(
                    folder.resolve("lines.csv"),
                    List.of("from", "to", "r_ohm", "x_ohm"),
                    List.of("max_a"),
                    Limits.ELEMENTS,
                    "lines"))
        .forEach(row -> faults.check(() -> addLine(row)));
    return network.toFeeder(String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
  }

  private void addBus(CsvTable.Row row) {
    String name = faults.or("", row.get("bus")::required);
    int bus = network.addBus(name, row.place());
    Integer earlier = busIndex.putIfAbsent(name, bus);
    if (earlier != null && !name.isEmpty()) {
      faults.add(
          row.get("bus")
              .error("bus '" + name + "' is repeated from row " + busRows.get(earlier).number()));
    }
    baseKv.add(faults.or(Double.NaN, row.get("base_kv")::positive));
    network.setBaseKv(bus, baseKv.get(bus));
    network.addLoad(
        bus,
        new Power(
            Units.fromKilo(faults.or(0.0, row.get("p_kw")::number)),
            Units.fromKilo(faults.or(0.0, row.get("q_kvar")::number))));
  }

  private void addLine(CsvTable.Row row) {
    double r = faults.or(0.0, row.get("r_ohm")::nonNegative);
    double x = faults.or(0.0, row.get("x_ohm")::number);
    Field limit = row.get("max_a");
    double amperes =
        limit.isEmpty()
            ? 0
            : faults.or(
                0.0, () -> limit.number(value -> value > 0, "above 0, or empty for no rating"));
    int from = row.get("from").bus(busIndex);
    int to = row.get("to").bus(busIndex);
    double kv = baseKv.get(from);
    if (Math.abs(kv - baseKv.get(to)) > 0) {
      throw new InputException(
          row.place(),
          "the line from '"
              + row.get("from").text()
              + "' to '"
              + row.get("to").text()
              + "' joins buses of different base_kv; a feeder with transformers needs a MATPOWER or"
              + " pandapower file");
    }
    network.addLine(
        row.place(), from, to, r / (kv * kv), x / (kv * kv), Units.fromAmperes(amperes, kv));
  }
}
