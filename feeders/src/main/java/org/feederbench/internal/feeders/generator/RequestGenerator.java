package org.feederbench.internal.feeders.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;

/** Seeded requests. Their sizes don't depend on the rate, so a higher rate congests the feeder. */
public final class RequestGenerator {
  private static final int MOST_DELAY_STEPS = 5;

  private RequestGenerator() {}

  /** Poisson arrivals, half of each kind. */
  static List<Request> arrivals(Sites sites, Clock clock, double perHour, long seed) {
    SeededRandom random = new SeededRandom(seed, "requests");
    List<Request> requests = new ArrayList<>();
    if (perHour == 0) {
      return requests;
    }
    for (double hour = random.exponential(1 / perHour);
        clock.roundUp(hour) < clock.runSteps();
        hour += random.exponential(1 / perHour)) {
      int number = requests.size() + 1;
      int bus = sites.any(random);
      int arrival = clock.roundUp(hour);
      if (random.chance(0.5)) {
        double power = sites.power(bus, random.between(0.04, 0.08));
        int departure = arrival + clock.roundUp(random.between(4, 10));
        requests.add(
            new Shapeable(
                "S" + number,
                bus,
                hour,
                arrival,
                departure,
                power,
                power * random.between(0.8, 1.7)));
      } else {
        double power = sites.power(bus, random.between(0.15, 0.3));
        requests.add(
            new Deferrable(
                "D" + number,
                bus,
                hour,
                arrival,
                MOST_DELAY_STEPS,
                Collections.nCopies(2 + random.below(3), power)));
      }
    }
    return requests;
  }

  /** Small shapeable loads that plug in at this step, with a tenth of the peak between them. */
  public static List<Shapeable> fleet(Scenario scenario, int count, int step, long seed) {
    if (count == 0) {
      return List.of();
    }
    Sites sites = Sites.of(scenario.feeder(), scenario.loadScale());
    Clock clock = scenario.clock();
    SeededRandom random = new SeededRandom(seed, "fleet");
    double mostHours = Math.min(2, 0.5 * clock.hours(clock.horizonSteps()));
    List<Shapeable> fleet = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      int bus = sites.any(random);
      double power = sites.power(bus, 0.1 / Math.max(10, count));
      fleet.add(
          new Shapeable(
              "F" + number,
              bus,
              clock.hours(step),
              step,
              step + clock.roundUp(random.between(4, 10)),
              power,
              power * mostHours * random.between(0.5, 1)));
    }
    return fleet;
  }
}
