package org.feederbench.internal.feeders.reader;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.NetworkModel;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.scenario.Profiles;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.feederbench.internal.feeders.series.ChargingReader;
import org.feederbench.internal.feeders.series.RunCalendar;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/**
 * Reads a scenario and the files that it names, and refuses, all at once, whatever the model can't
 * take.
 */
public final class ScenarioReader {
  private static final String FORMAT = "1";
  private static final Clock DEFAULT_CLOCK = new Clock(0.5, 48, 10, 48);
  private static final Feeder NO_FEEDER =
      new Feeder("", List.of(new Bus("", 0, 0), new Bus(" ", 0, 0)), List.of(new Line(0, 1, 0, 0)));

  private final YamlTree root;
  private final ScenarioPaths paths;
  private final Faults faults = new Faults();
  private final ScenarioNumbers numbers;

  private ScenarioReader(Path file, YamlTree root) {
    this.root = root;
    paths = new ScenarioPaths(file);
    numbers = new ScenarioNumbers(root, faults);
  }

  /**
   * Reads a file, or else the bundled scenario of this name. What it assumes or leaves out goes to
   * {@link Notes}.
   *
   * @param settings changes to it, each {@code KEY=VALUE}
   */
  public static Scenario read(String fileOrName, List<String> settings) {
    Path file = locate(fileOrName);
    YamlTree root = YamlTree.read(file);
    settings.forEach(root::set);
    return read(file, root);
  }

  /** The file of this name, or else the bundled scenario's. */
  public static Path locate(String fileOrName) {
    Path file = Path.of(fileOrName);
    if (!Files.exists(file) || Files.isDirectory(file)) {
      if (!Bundled.scenarios().contains(fileOrName)) {
        throw new InputException(
            fileOrName,
            "this is neither a scenario file nor a bundled scenario ("
                + String.join(", ", Bundled.scenarios())
                + ")");
      }
      file = Bundled.scenarioFile(fileOrName + ".yaml");
    }
    return file;
  }

  /** The file needn't exist: it is what paths are relative to. */
  public static Scenario read(Path file, YamlTree root) {
    return new ScenarioReader(file, root).scenario();
  }

  private Scenario scenario() {
    checkKeys();
    Optional<Feeder> feeder = faults.attempt(() -> paths.feeder(root.get("feeder")));
    Function<Field, Integer> buses =
        feeder
            .map(Feeder::busIndex)
            .<Function<Field, Integer>>map(index -> name -> name.bus(index))
            .orElse(name -> -1);
    Optional<Clock> ownClock = numbers.clock();
    Clock clock = ownClock.orElse(DEFAULT_CLOCK);
    Optional<RunCalendar> timeline = faults.attempt(() -> RunCalendar.of(root));
    Feeder network = feeder.orElse(NO_FEEDER);
    faults.check(() -> checkSize(network, clock));
    DeviceReader devices = new DeviceReader(buses, faults);
    List<PvPlant> pv = new ArrayList<>(devices.pv(root.get("pv")));
    GeneratorsReader generators = new GeneratorsReader(root, faults);
    RatingsReader ratings = new RatingsReader(root.get("ratings"), faults);
    Feeder held = withSources(network);
    Feeder adjusted = feeder.isEmpty() ? held : ratings.apply(generators.extract(held, pv));
    List<PvPlant> sunlit = pv.stream().filter(plant -> !plant.constant()).toList();
    List<Request> requests = requests(buses, clock, timeline);
    if (!root.get("charging").isEmpty()) {
      faults.check(() -> addRecords(requests, feeder, ownClock, timeline));
    }
    boolean midnight = timeline.map(RunCalendar::hourOfDay).orElse(0.0) == 0;
    faults.check(
        () ->
            new RequestReader(buses, clock, midnight)
                .addListed(root.get("extra_requests"), requests));
    int lookAhead = ScenarioProfiles.lookAhead(clock, requests);
    Optional<Profiles> profiles =
        new ScenarioProfiles(root, paths, faults)
            .read(timeline, clock, lookAhead, !sunlit.isEmpty());
    if (profiles.isPresent() && ownClock.isPresent()) {
      checkPeriods(profiles.get(), sunlit, clock, lookAhead);
    }
    Profile flat = new Profile(new double[] {0}, new double[] {0});
    Scenario scenario =
        new Scenario(
                paths.scenario().getFileName().toString().replaceFirst("(?i)\\.ya?ml$", ""),
                adjusted,
                clock,
                profiles.orElse(new Profiles(flat, flat, flat)),
                Terminal.valueOf(
                    numbers.word("terminal", "paper", "extended").toUpperCase(Locale.ROOT)),
                numbers.loadScale(),
                numbers.chargingEfficiency(),
                numbers.voltages(network.substationVoltage()),
                numbers.weights(),
                devices.capacitors(root.get("capacitors")),
                devices.batteries(root.get("batteries")),
                pv,
                requests)
            .with(
                new NetworkModel(
                    numbers.word("network", "socp", "linear").equals("linear"), ratings.enforce()));
    if (faults.isEmpty()) {
      generators.checkInverters(scenario, faults);
    }
    Scenario whole = faults.or(scenario, () -> ControllerOptionsReader.apply(scenario, root));
    faults.throwIfAny();
    return whole;
  }

  private void checkSize(Feeder feeder, Clock clock) {
    Limits.check(
        (long) feeder.size() * clock.referenceSteps(),
        Limits.BUS_STEPS,
        "buses times steps of the reference",
        numbers.reference().place());
  }

  private void checkPeriods(Profiles profiles, List<PvPlant> pv, Clock clock, int lookAhead) {

    double rating = pv.stream().mapToDouble(PvPlant::rating).sum();
    faults.check(
        () ->
            ScenarioProfiles.checkPeriod(
                profiles.load(),
                numbers.loadScale(),
                "load",
                clock,
                lookAhead,
                numbers.reference()));
    faults.check(
        () ->
            ScenarioProfiles.checkPeriod(
                profiles.pv(), rating, "PV", clock, lookAhead, numbers.reference()));
  }

  private void checkKeys() {
    faults.check(root::entries);
    if (!root.isEmpty() && !root.isMapping()) {
      root.withKeys("format");
    }
    // The version first: a later format would otherwise be refused for its new keys.
    Field format = root.field("format");
    if (!format.isEmpty() && !format.text().equals(FORMAT)) {
      throw format.error(
          "this version of feederbench reads format " + FORMAT + ", not " + format.text());
    }
    faults.check(
        () ->
            root.withKeys(
                "format",
                "feeder",
                "profiles",
                "series",
                "requests",
                "extra_requests",
                "charging",
                "start",
                "time_zone",
                "step_minutes",
                "duration_hours",
                "horizon_hours",
                "reference_hours",
                "terminal",
                "load_scale",
                "generation",
                "charging_efficiency",
                "voltage",
                "weights",
                "capacitors",
                "batteries",
                "pv",
                "inverters",
                "ratings",
                "network",
                "admission",
                "recover",
                "real_life"));
    if (format.isEmpty()) {
      faults.add(format.error("a value is missing; begin the file with 'format: " + FORMAT + "'"));
    }
  }

  private Feeder withSources(Feeder feeder) {
    double substation = numbers.voltages(1).substation();
    return root.get("voltage").get("substation").isEmpty()
        ? feeder
        : feeder.withSourcesAt(substation);
  }

  private List<Request> requests(
      Function<Field, Integer> buses, Clock clock, Optional<RunCalendar> timeline) {
    YamlTree key = root.get("requests");
    boolean midnight = timeline.map(RunCalendar::hourOfDay).orElse(0.0) == 0;
    return new ArrayList<>(
        key.isEmpty()
            ? List.of()
            : faults.or(
                List.of(),
                () -> new RequestReader(buses, clock, midnight).read(paths.ownTable(key))));
  }

  private void addRecords(
      List<Request> requests,
      Optional<Feeder> feeder,
      Optional<Clock> clock,
      Optional<RunCalendar> timeline) {
    YamlTree keys = root.get("charging");
    Path file = paths.table(keys, ChargingReader.KEYS);
    Optional<ChargingReader> records =
        timeline.map(scenario -> new ChargingReader(file, keys, scenario));
    if (records.isEmpty() || feeder.isEmpty() || clock.isEmpty()) {
      return;
    }
    Set<String> ids = requests.stream().map(Request::id).collect(Collectors.toSet());
    for (Request request :
        records.get().read(feeder.get(), clock.get(), numbers.chargingEfficiency())) {
      if (ids.contains(request.id())) {
        throw keys.error("the id '" + request.id() + "' is in 'requests' too; rename it there");
      }
      requests.add(request);
    }
    Limits.check(requests.size(), Limits.REQUESTS, "requests", file.toString());
  }
}
