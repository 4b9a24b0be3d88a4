package org.feederbench.internal.benchmarks.library.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.feederbench.internal.benchmarks.library.SeriesData;
import org.feederbench.internal.feeders.generator.RequestGenerator;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.State;

/**
 * States without a solve. The reference keeps every battery idle at the middle of its range, and
 * each battery lies near that at random. Every shapeable load that has arrived has charged at a
 * constant rate, and no deferrable load is running.
 */
final class RuleStates {
  /** The most that a battery is from its reference, as a share of its capacity. */
  private static final double SPREAD = 0.2;

  private RuleStates() {}

  static SeriesData of(String series, Scenario plain, int fleet, long seed) {
    List<Request> requests = new ArrayList<>(plain.requests());
    requests.addAll(RequestGenerator.fleet(plain, fleet, 0, seed));
    Scenario scenario = plain.withRequests(requests);
    Random random = new Random(seed);
    SnapshotList snapshots = new SnapshotList(series);
    for (int step = 0; step < scenario.clock().runSteps(); step++) {
      State state = state(scenario, step, random);
      snapshots.addStage2(state);
      for (Request request : requests) {
        if (request.arrival() == step && request instanceof Deferrable load) {
          snapshots.addPlugAndPlay(state, load);
        }
      }
    }
    return new SeriesData(scenario, idle(scenario), snapshots.snapshots());
  }

  private static Reference idle(Scenario scenario) {
    int period = scenario.clock().referenceSteps();
    double[][] energy = new double[scenario.batteries().size()][period];
    for (int b = 0; b < energy.length; b++) {
      Arrays.fill(energy[b], middle(scenario.batteries().get(b)));
    }
    return new Reference(period, new double[energy.length][period], energy);
  }

  private static State state(Scenario scenario, int step, Random random) {
    List<Double> energy = new ArrayList<>();
    for (Battery battery : scenario.batteries()) {
      energy.add(middle(battery) + SPREAD * battery.capacity() * (2 * random.nextDouble() - 1));
    }
    List<State.Charging> charging = new ArrayList<>();
    int latestEnd = 0;
    for (Request request : scenario.requests()) {
      if (request instanceof Shapeable load && load.arrival() <= step && step < load.departure()) {
        double shareLeft = (double) (load.departure() - step) / (load.departure() - load.arrival());
        charging.add(new State.Charging(load, shareLeft * load.energy()));
        latestEnd = Math.max(latestEnd, load.departure());
      }
    }
    return new State(step, energy, charging, List.of(), latestEnd);
  }

  private static double middle(Battery battery) {
    return (battery.minEnergy() + battery.capacity()) / 2;
  }
}
