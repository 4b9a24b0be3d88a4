package org.feederbench.internal.feeders.generator;

import java.util.Arrays;
import java.util.List;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.NetworkModel;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Scenario;

/**
 * What a generated scenario has beyond the paper's devices; docs/campaigns.md has the rule.
 *
 * @param ratings whether every line has a rating, which is enforced
 * @param pvShare the rating of all PV plants together, as a multiple of the peak load
 * @param batteriesPerBus 0 for the usual √n batteries
 */
public record Equipment(boolean ratings, double pvShare, double batteriesPerBus) {
  public static final Equipment NONE = new Equipment(false, 0, 0);

  /** The share of its rating that the fixed loads may take of a line. */
  static final double MOST_LOADING = 0.8;

  /** The least rating that is made up, as a share of the greatest: the thinnest conductor. */
  private static final double THINNEST = 0.25;

  private static final double KVA_RATIO = 1.1;

  /** How many batteries a feeder of this size gets, if it has as many loaded buses. */
  int batteries(int buses) {
    return (int)
        Math.max(1, Math.round(batteriesPerBus > 0 ? batteriesPerBus * buses : Math.sqrt(buses)));
  }

  /** Since its plants can be curtailed, stage 1 stays feasible. */
  Scenario addTo(Scenario plain, Sites sites, long seed) {
    Scenario rated = ratings ? plain.with(rated(plain)).with(new NetworkModel(false, true)) : plain;
    if (pvShare == 0) {
      return rated;
    }
    List<Integer> buses =
        new SeededRandom(seed, "pv")
            .some(sites.buses(), (int) Math.round(Math.sqrt(plain.feeder().size())));
    double power = pvShare * sites.peak() / buses.size();
    return rated.withPv(
        buses.stream()
            .map(bus -> new PvPlant(bus, power, true, KVA_RATIO * power, false))
            .toList());
  }

  /** A line keeps a rating that it has. */
  private static Feeder rated(Scenario scenario) {
    Feeder feeder = scenario.feeder();
    double[] most = new double[feeder.size()];
    for (int t = 0; t < scenario.clock().referenceSteps(); t++) {
      PowerFlow flow =
          PowerFlow.solve(feeder, scenario.voltages().substation(), scenario.fixedDraws(t))
              .orElseThrow();
      feeder
          .lines()
          .forEach(line -> most[line.bus()] = Math.max(most[line.bus()], flow.current(line)));
    }
    double least = THINNEST * Arrays.stream(most).max().orElseThrow();
    return feeder.withRatings(
        line -> line.isRated() ? line.rating() : Math.max(least, most[line.bus()]) / MOST_LOADING);
  }
}
