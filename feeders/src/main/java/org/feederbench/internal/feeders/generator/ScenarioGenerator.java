package org.feederbench.internal.feeders.generator;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.reader.Bundled;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.scenario.Profiles;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.feeders.scenario.Weights;

/** Gives any feeder devices and requests that suit its load; docs/campaigns.md has the rule. */
public final class ScenarioGenerator {
  public static final double STEP_HOURS = 0.5;

  private static final int STEPS_IN_A_DAY = 48;

  /** So that even a short run meets the evening peak. */
  private static final double START_HOUR = 17;

  private static final double LOWEST = 0.95;
  private static final double HIGHEST = 1.05;
  private static final double VOLTAGE_MARGIN = 0.005;
  private static final double MOST_LOAD_SCALE = 20;
  private static final double DEVICE_SHARE = 0.2;
  private static final double BATTERY_HOURS = 4;

  private ScenarioGenerator() {}

  /** On a generated feeder, for the default duration. */
  public static Scenario generate(
      int buses, double horizonHours, double requestsPerHour, long seed) {
    return generate(
        FeederGenerator.generate(buses, seed),
        horizonHours,
        requestsPerHour,
        defaultHours(buses),
        seed);
  }

  /** Shorter on a large feeder, where every step and request costs seconds. */
  public static double defaultHours(int buses) {
    return buses <= 200 ? 12 : buses <= 2000 ? 4 : 2;
  }

  /** With neither ratings nor PV. */
  public static Scenario generate(
      Feeder feeder, double horizonHours, double requestsPerHour, double hours, long seed) {
    return generate(feeder, Equipment.NONE, horizonHours, requestsPerHour, hours, seed);
  }

  /** Stage 1 depends on the feeder, its equipment and the seed alone. */
  public static Scenario generate(
      Feeder feeder,
      Equipment equipment,
      double horizonHours,
      double requestsPerHour,
      double hours,
      long seed) {
    Profiles day = Bundled.summerDay();
    Profiles profiles =
        new Profiles(fromStart(day.load()), fromStart(day.pv()), fromStart(day.price()));
    double scale =
        loadScale(
            equipment.ratings() ? feeder : feeder.withRatings(line -> Line.UNRATED),
            profiles.load());
    Sites sites = Sites.of(feeder, scale);
    SeededRandom random = new SeededRandom(seed, "devices");
    int count = (int) Math.round(Math.sqrt(feeder.size()));
    List<Integer> batteryBuses = random.some(sites.buses(), equipment.batteries(feeder.size()));
    List<Integer> capacitorBuses = random.some(sites.buses(), (count + 1) / 2);
    double batteryPower = DEVICE_SHARE * sites.peak() / batteryBuses.size();
    double capacity = BATTERY_HOURS * batteryPower;
    double capacitorPower = DEVICE_SHARE * sites.peak() / capacitorBuses.size();
    Clock clock = new Clock(STEP_HOURS, steps(hours), steps(horizonHours), STEPS_IN_A_DAY);
    // The voltage terms are sums over buses: keep their weight against the rest at the paper's.
    double perBus = 56.0 / feeder.size();
    Scenario plain =
        new Scenario(
            feeder.name(),
            feeder,
            clock,
            profiles,
            Terminal.PAPER,
            scale,
            0.9,
            new Voltages(feeder.substationVoltage(), 1, LOWEST, HIGHEST),
            new Weights(1, perBus, 1, 10 * perBus, 50),
            capacitorBuses.stream().map(bus -> new Capacitor(bus, 0, capacitorPower)).toList(),
            batteryBuses.stream()
                .map(bus -> new Battery(bus, batteryPower, 0.1 * capacity, capacity))
                .toList(),
            List.of(),
            RequestGenerator.arrivals(sites, clock, requestsPerHour, seed));
    return equipment.addTo(plain, sites, seed);
  }

  private static int steps(double hours) {
    return (int) Math.round(hours / STEP_HOURS);
  }

  private static Profile fromStart(Profile day) {
    return Profile.ofPieces(
        IntStream.range(0, STEPS_IN_A_DAY)
            .mapToDouble(t -> day.mean(START_HOUR + t * STEP_HOURS, STEP_HOURS))
            .toArray(),
        24);
  }

  /** The most load that keeps the limits all day with every device idle, so stage 1 is feasible. */
  private static double loadScale(Feeder feeder, Profile load) {
    double[] factors =
        IntStream.range(0, STEPS_IN_A_DAY)
            .mapToDouble(t -> load.mean(t * STEP_HOURS, STEP_HOURS))
            .sorted()
            .toArray();
    double low = 0;
    double high = MOST_LOAD_SCALE;
    for (int halving = 0; halving < 24; halving++) {
      double middle = (low + high) / 2;
      if (flow(feeder, middle * factors[factors.length - 1])
          .filter(ScenarioGenerator::carries)
          .isPresent()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // Generation, written as a negative load, can break the upper limit first.
    for (double scale = low; scale > 1e-6; scale *= 0.95) {
      if (keepsTheLimits(feeder, scale * factors[0])
          && keepsTheLimits(feeder, scale * factors[factors.length - 1])) {
        return scale;
      }
    }
    throw new InputException(
        "feeder " + feeder.name(),
        "no scaling of its load keeps the voltages between 0.95 and 1.05 p.u."
            + (feeder.hasRatings() ? " and the lines within their ratings" : "")
            + "; describe it in a"
            + " scenario with its own limits, and list that under 'scenarios'");
  }

  private static boolean keepsTheLimits(Feeder feeder, double factor) {
    return flow(feeder, factor)
        .filter(flow -> carries(flow) && flow.highestVoltage() <= HIGHEST - VOLTAGE_MARGIN)
        .isPresent();
  }

  private static boolean carries(PowerFlow flow) {
    return flow.lowestVoltage() >= LOWEST + VOLTAGE_MARGIN
        && flow.worstLoading().map(Loading::share).orElse(0.0) <= Equipment.MOST_LOADING;
  }

  private static Optional<PowerFlow> flow(Feeder feeder, double factor) {
    return PowerFlow.solve(feeder, feeder.substationVoltage(), new Draws(feeder, factor));
  }
}
