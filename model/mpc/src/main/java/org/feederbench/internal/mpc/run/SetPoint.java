package org.feederbench.internal.mpc.run;

import java.util.Optional;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.State;

/**
 * What one device does in one step, in per unit.
 *
 * @param id a request's id, or the name of a battery's or capacitor's bus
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

  public static SetPoint charging(Shapeable load, double power, double received) {
    return new SetPoint(DeviceKind.SHAPEABLE, load.id(), load.bus(), power, 0, received);
  }
}
