package org.feederbench.internal.mpc.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;

/**
 * What the controller knows at the start of a step.
 *
 * @param batteryEnergy in the order of the scenario's batteries
 * @param charging the shapeable loads that are plugged in
 * @param scheduled the deferrable loads that are waiting or running
 * @param latestEnd the latest that any load admitted so far could have ended
 */
public record State(
    int step,
    List<Double> batteryEnergy,
    List<Charging> charging,
    List<Scheduled> scheduled,
    int latestEnd) {

  /** A shapeable load, and the energy that it has yet to receive. */
  public record Charging(Shapeable load, double owed) {}

  /** A deferrable load, and the delay that it was given. */
  public record Scheduled(Deferrable load, int delay) {
    public double power(int step) {
      return load.power(step, delay);
    }
  }

  public State {
    batteryEnergy = List.copyOf(batteryEnergy);
    charging = List.copyOf(charging);
    scheduled = List.copyOf(scheduled);
  }

  public static State initial(Scenario scenario, Reference reference) {
    List<Double> energy =
        IntStream.range(0, scenario.batteries().size())
            .mapToObj(b -> reference.energy(b, 0))
            .toList();
    return new State(0, energy, List.of(), List.of(), 0);
  }

  /** The state with this request admitted. A shapeable load's delay is 0. */
  public State with(Request request, int delay) {
    List<Charging> nowCharging = new ArrayList<>(charging);
    List<Scheduled> nowScheduled = new ArrayList<>(scheduled);
    if (request instanceof Shapeable load) {
      nowCharging.add(new Charging(load, load.energy()));
    } else if (request instanceof Deferrable load) {
      nowScheduled.add(new Scheduled(load, delay));
    }
    return new State(
        step, batteryEnergy, nowCharging, nowScheduled, Math.max(latestEnd, request.latestEnd()));
  }
}
