package org.feederbench.internal.mpc;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.NetworkModel;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.scenario.Profiles;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.feeders.scenario.Weights;

/** Seeded scenarios that lean towards the awkward: tight limits, exact fits and odd devices. */
public final class RandomScenarios {
  private final Random random;
  private final int buses;

  /** The feeder's peak load in MW: from a street to a town. */
  private final double size;

  private final Clock clock;

  private RandomScenarios(long seed) {
    random = new Random(new Random(seed).nextLong());
    buses = 2 + random.nextInt(24);
    size = pick(0.05, 0.5, 3, 3, 20);
    double step = pick(0.5, 1, 1, 2);
    clock = new Clock(step, 8 + random.nextInt(8), 1 + random.nextInt(6), (int) (24 / step));
  }

  public static Scenario scenario(long seed) {
    return new RandomScenarios(seed).build("seed " + seed);
  }

  /** The same scenario with ratings, inverters and now and then the linear network. */
  public static Scenario equipped(long seed) {
    RandomScenarios source = new RandomScenarios(seed);
    return source.equip(source.build("equipped seed " + seed));
  }

  /** With all PV curtailed the fixed loads keep every rating, so stage 1 stays feasible. */
  private Scenario equip(Scenario plain) {
    boolean linear = random.nextInt(5) == 0;
    PowerFlow peak = PowerFlow.solve(plain.feeder(), 1, new Draws(plain.feeder(), 1)).orElseThrow();
    double rated = pick(0.2, 0.6, 1);
    Feeder feeder =
        plain
            .feeder()
            .withRatings(
                line ->
                    random.nextDouble() < rated
                        ? Math.max(0.05 * size, peak.current(line))
                            * (linear ? 1.03 : 1)
                            * pick(1.001, 1.1, 1.5, 3)
                        : Line.UNRATED);
    List<PvPlant> pv = new ArrayList<>();
    for (int plants = random.nextInt(3); plants > 0; plants--) {
      double power = size * between(0.1, 1.5);
      pv.add(
          new PvPlant(
              random.nextInt(buses), power, true, power * pick(0.7, 1.1, PvPlant.NO_KVA), false));
    }
    if (random.nextInt(4) == 0) {
      pv.add(
          new PvPlant(
              random.nextInt(buses),
              0.02 * size,
              false,
              0.02 * size * pick(1, 2),
              random.nextBoolean()));
    }
    return plain.with(feeder).withPv(pv).with(new NetworkModel(linear, true));
  }

  private Scenario build(String name) {
    Feeder feeder = feeder();
    double lowest = PowerFlow.solve(feeder, 1, new Draws(feeder, 1)).orElseThrow().lowestVoltage();
    double efficiency = pick(0.9, 0.92, 1);
    List<Battery> batteries = new ArrayList<>();
    List<Capacitor> capacitors = new ArrayList<>();
    double batteryShare = pick(0, 0.3, 0.6, 1);
    for (int bus = 0; bus < buses; bus++) {
      if (random.nextDouble() < batteryShare) {
        double capacity = size * between(0.02, 0.3);
        batteries.add(
            new Battery(
                bus,
                size * pick(0, 0.02, 0.05, 0.05, 0.1),
                capacity * pick(0, 0.1, 0.1, 0.5),
                capacity));
      }
      if (random.nextDouble() < 0.15) {
        double most = size * between(0.01, 0.1);
        capacitors.add(new Capacitor(bus, most * pick(0, 0, 0, -1), most));
      }
    }
    return new Scenario(
        name,
        feeder,
        clock,
        new Profiles(daily(0.3, 1), daily(0, 1), daily(pick(-50, 50, 50), 500)),
        random.nextInt(4) == 0 ? Terminal.EXTENDED : Terminal.PAPER,
        1,
        efficiency,
        new Voltages(1, 1, lowest - pick(1e-4, 0.003, 0.01), pick(1.05, 1.05, 1.005)),
        new Weights(1, pick(0, 1, 1), pick(0, 0, 100), pick(0, 10, 10, 1000), pick(0, 1, 100)),
        capacitors,
        batteries,
        random.nextInt(4) == 0
            ? List.of(new PvPlant(random.nextInt(buses), size * between(0.1, 0.8)))
            : List.of(),
        IntStream.range(0, 4 + random.nextInt(14))
            .mapToObj(i -> request("r" + i, efficiency))
            .toList());
  }

  private Feeder feeder() {
    List<Bus> all = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    int reach = (int) pick(1, 3, buses);
    double impedance = pick(0.02, 0.06) / size / Math.sqrt(buses) / (reach == buses ? 1 : 2);
    for (int bus = 0; bus < buses; bus++) {
      double p = random.nextInt(4) == 0 ? 0 : size / buses * between(0.5, 2);
      all.add(new Bus("b" + bus, p, p * between(0, 0.5)));
      if (bus > 0) {
        int parent = bus - 1 - random.nextInt(Math.min(bus, reach));
        double length = random.nextInt(10) == 0 ? pick(0, 0, 1e-3) : between(0.1, 2);
        lines.add(
            new Line(
                parent,
                bus,
                impedance * length * (random.nextInt(30) == 0 ? 0 : 1),
                impedance * length * between(0.3, 2)));
      }
    }
    return new Feeder("random", all, lines);
  }

  private Request request(String id, double efficiency) {
    int bus = random.nextInt(buses);
    int arrival = random.nextInt(clock.runSteps());
    if (random.nextBoolean()) {
      double power = size * pick(0.002, 0.03, 0.1, 0.4);
      int stay = 1 + random.nextInt(10);
      double steps =
          random.nextInt(3) == 0 ? Math.min(stay, clock.horizonSteps()) : stay * between(0, 0.8);
      return new Shapeable(
          id,
          bus,
          clock.hours(arrival),
          arrival,
          arrival + stay,
          power,
          efficiency * clock.stepHours() * power * steps);
    }
    double power = size * between(0.01, pick(0.1, 0.8));
    List<Double> profile =
        IntStream.range(0, 1 + random.nextInt(4))
            .mapToObj(t -> power * pick(0, 0.5, 1, 1, 1))
            .toList();
    return new Deferrable(
        id, bus, clock.hours(arrival), arrival, random.nextInt(clock.horizonSteps()), profile);
  }

  private Profile daily(double low, double high) {
    return Profile.ofPieces(random.doubles(12, low, high).toArray(), 24);
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
