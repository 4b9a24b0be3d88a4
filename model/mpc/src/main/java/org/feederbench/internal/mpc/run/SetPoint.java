package org.feederbench.internal.mpc.run;

import java.util.List;
import java.util.Optional;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.State;

/**
 * What one device does in one step, in per unit.
 *
 * @param id a request's id, or the name of a device's bus
 * @param power real power drawn
 * @param reactive reactive power supplied
 * @param energy stored or received at the start of the step
 */
public record SetPoint(
    DeviceKind kind, String id, int bus, double power, double reactive, double energy) {
  /** A deferrable load's set-point; empty before it starts and after it ends. */
  public static Optional<SetPoint> running(Scenario scenario, State.Scheduled scheduled, int step) {
    Deferrable load = scheduled.load();
    int elapsed = step - load.arrival() - scheduled.delay();
    if (elapsed < 0 || elapsed >= load.profile().size()) {
      return Optional.empty();
    }
    double energy =
        scenario.clock().stepHours()
            * load.profile().stream().limit(elapsed).mapToDouble(Double::doubleValue).sum();
    return Optional.of(
        new SetPoint(
            DeviceKind.DEFERRABLE, load.id(), load.bus(), scheduled.power(step), 0, energy));
  }

  /**
   * The nearest that a plant with this much available can come to giving up and supplying these.
   */
  public static SetPoint inverter(
      Feeder feeder, PvPlant plant, double available, double curtailed, double reactive) {
    double kva = plant.kva();
    double u = plant.curtail() ? Math.max(0, Math.min(available, curtailed)) : 0;
    double q = reactive;
    double apparent = Math.hypot(available - u, q);
    if (apparent > kva && plant.curtail() && available > 0) {
      // Towards the centre: near the P axis, cutting q alone would magnify a solver's error.
      u = available - (available - u) * kva / apparent;
      q *= kva / apparent;
    } else if (apparent > kva) {
      u = Math.max(0, available - kva);
      q = Math.copySign(Math.sqrt(Math.max(0, kva * kva - available * available)), q);
    }
    return new SetPoint(DeviceKind.PV, feeder.busName(plant.bus()), plant.bus(), u, q + 0.0, 0);
  }

  /** Every inverter without control: all the real power that it can pass, and no other. */
  public static List<SetPoint> idleInverters(Scenario scenario, int step) {
    return scenario.inverters().stream()
        .map(
            plant ->
                inverter(scenario.feeder(), plant, plant.available(scenario.pvFactor(step)), 0, 0))
        .toList();
  }

  public static SetPoint charging(Shapeable load, double power, double received) {
    return new SetPoint(DeviceKind.SHAPEABLE, load.id(), load.bus(), power, 0, received);
  }
}
