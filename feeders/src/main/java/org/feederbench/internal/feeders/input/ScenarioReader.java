package org.feederbench.internal.feeders.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.feeders.scenario.Weights;

/** Reads a scenario and the files that it names, and refuses whatever the model can't take. */
public final class ScenarioReader {
  private static final String FORMAT = "1";

  private final Path file;
  private final YamlTree root;

  private ScenarioReader(Path file, YamlTree root) {
    this.file = file;
    this.root = root;
  }

  /**
   * Reads a file, or else the bundled scenario of this name.
   *
   * @param settings changes to it, each {@code KEY=VALUE}
   */
  public static Scenario read(String fileOrName, List<String> settings) {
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
    YamlTree root = YamlTree.read(file);
    settings.forEach(root::set);
    return new ScenarioReader(file, root).scenario();
  }

  private Scenario scenario() {
    checkKeys();
    YamlTree feederKey = root.get("feeder");
    Feeder feeder = FeederReader.read(FeederReader.locate(path(feederKey), feederKey.asField()));
    Map<String, Integer> busIndex = feeder.busIndex();
    Clock clock = clock();
    DeviceReader devices = new DeviceReader(busIndex);
    List<PvPlant> pv = devices.pv(root.get("pv"));
    YamlTree profiles = root.get("profiles");
    YamlTree requests = root.get("requests");
    String terminal = root.field("terminal", "paper").oneOf(List.of("paper", "extended"));
    Scenario scenario =
        new Scenario(
            file.getFileName().toString().replaceFirst("(?i)\\.ya?ml$", ""),
            feeder,
            clock,
            ProfileReader.read(
                profiles.isEmpty() ? Bundled.scenarioFile("summer-day.csv") : table(profiles),
                !pv.isEmpty()),
            Terminal.valueOf(terminal.toUpperCase(Locale.ROOT)),
            root.field("load_scale", "1").nonNegative(),
            root.field("charging_efficiency", "0.9")
                .number(share -> share > 0 && share <= 1, "above 0 and at most 1"),
            voltages(),
            weights(),
            devices.capacitors(root.get("capacitors")),
            devices.batteries(root.get("batteries")),
            pv,
            requests.isEmpty()
                ? List.of()
                : new RequestReader(busIndex, clock).read(table(requests)));
    checkPeriod(scenario);
    return ConductReader.apply(scenario, root);
  }

  private void checkKeys() {
    // The version first: a later format would otherwise be refused for its new keys.
    Field format = root.field("format");
    if (!format.isEmpty() && !format.text().equals(FORMAT)) {
      throw format.error(
          "this version of feederbench reads format " + FORMAT + ", not " + format.text());
    }
    root.withKeys(
        "format",
        "feeder",
        "profiles",
        "requests",
        "step_minutes",
        "duration_hours",
        "horizon_hours",
        "reference_hours",
        "terminal",
        "load_scale",
        "charging_efficiency",
        "voltage",
        "weights",
        "capacitors",
        "batteries",
        "pv",
        "admission",
        "recover",
        "real_life");
    if (format.isEmpty()) {
      throw format.error("a value is missing; begin the file with 'format: " + FORMAT + "'");
    }
  }

  /** Relative to the scenario; a path given by --set may also be relative to the working folder. */
  private Path path(YamlTree key) {
    Field name = key.asField();
    try {
      Path beside = file.resolveSibling(name.required());
      Path here = Path.of(name.text());
      if (key.isFromFile() || (Files.exists(beside) && !Files.exists(here))) {
        return beside;
      }
      if (Files.exists(beside) && !beside.toRealPath().equals(here.toRealPath())) {
        throw name.error("there is one here and another beside the scenario; give the full path");
      }
      return here;
    } catch (InvalidPathException | IOException e) {
      throw name.error("this is not a usable path: " + e.getMessage());
    }
  }

  private Path table(YamlTree key) {
    Path path = path(key);
    if (!Files.exists(path)) {
      throw key.asField()
          .error(
              "there is no file '"
                  + Bundled.describe(path)
                  + "'; paths are relative to the scenario");
    }
    return path;
  }

  private Clock clock() {
    double stepHours = root.field("step_minutes", "30").positive() / 60;
    Field horizon = root.field("horizon_hours", "5");
    Clock clock =
        new Clock(
            stepHours,
            steps(root.field("duration_hours", "24"), stepHours),
            steps(horizon, stepHours),
            steps(reference(), stepHours));
    if (clock.horizonSteps() >= clock.referenceSteps()) {
      throw horizon.error(
          "must be shorter than reference_hours ("
              + reference().text()
              + "), not "
              + horizon.text());
    }
    return clock;
  }

  private Field reference() {
    return root.field("reference_hours", "24");
  }

  private static int steps(Field hours, double stepHours) {
    double steps = hours.positive() / stepHours;
    if (steps > Clock.MOST_STEPS) {
      throw hours.error("that is more than the limit of " + Clock.MOST_STEPS + " steps");
    }
    if (Math.abs(steps - Math.rint(steps)) > Clock.NOISE || steps < 0.5) {
      throw hours.error(
          hours.text()
              + " hours is not a whole number of "
              + Units.plain(stepHours * 60)
              + "-minute steps");
    }
    return (int) Math.rint(steps);
  }

  private Voltages voltages() {
    YamlTree voltage = root.get("voltage").withKeys("substation", "nominal", "min", "max");
    double min = perUnit(voltage.field("min", "0.95"));
    Field max = voltage.field("max", "1.05");
    if (perUnit(max) <= min) {
      throw max.error("must be above voltage.min (" + Units.plain(min) + "), not " + max.text());
    }
    return new Voltages(
        perUnit(voltage.field("substation", "1")),
        perUnit(voltage.field("nominal", "1")),
        min,
        perUnit(max));
  }

  private static double perUnit(Field voltage) {
    return voltage.number(value -> value > 0 && value <= 2, "in per unit, above 0 and at most 2");
  }

  private Weights weights() {
    YamlTree weights =
        root.get("weights")
            .withKeys("control", "reference_voltage", "reference_loss", "voltage", "loss");
    return new Weights(
        weights.field("control", "1").positive(),
        weights.field("reference_voltage", "1").nonNegative(),
        weights.field("reference_loss", "0").nonNegative(),
        weights.field("voltage", "10").nonNegative(),
        weights.field("loss", "0").nonNegative());
  }

  /** The terminal set takes the reference to repeat, which is true only if the fixed draws do. */
  private void checkPeriod(Scenario scenario) {
    Clock clock = scenario.clock();
    int lastEnd = scenario.requestsInRun().stream().mapToInt(Request::latestEnd).max().orElse(0);
    int lookAhead = Math.max(lastEnd, clock.runSteps() - 1 + clock.horizonSteps());
    for (int step = clock.referenceSteps(); step < lookAhead; step++) {
      int twin = step % clock.referenceSteps();
      boolean loadDiffers = differ(scenario.loadFactor(step), scenario.loadFactor(twin));
      if (loadDiffers || differ(scenario.pvPower(step), scenario.pvPower(twin))) {
        throw reference()
            .error(
                "the "
                    + (loadDiffers ? "load" : "PV")
                    + " profile must repeat every "
                    + reference().text()
                    + " hours as far as the run looks ahead (hour "
                    + Units.plain(clock.hours(lookAhead))
                    + "), but hour "
                    + Units.plain(clock.hours(step))
                    + " differs from hour "
                    + Units.plain(clock.hours(twin))
                    + "; use a multiple of the profile's period, or cover the whole look-ahead");
      }
    }
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > 1e-9 * Math.max(1, Math.abs(a));
  }
}
