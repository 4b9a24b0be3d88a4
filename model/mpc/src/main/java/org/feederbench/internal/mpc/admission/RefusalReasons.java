package org.feederbench.internal.mpc.admission;

import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.scenario.Terminal;

/** Says why a request that is proven infeasible was refused. */
final class RefusalReasons {
  private RefusalReasons() {}

  static String explain(Scenario scenario, Request request) {
    Clock clock = scenario.clock();
    if (request instanceof Shapeable load) {
      double most =
          scenario.chargePerStep() * load.power() * Math.max(0, load.departure() - load.arrival());
      if (load.energy() > most) {
        return "at full power it can receive only "
            + Units.plain(Units.toKilo(most))
            + " kWh in the whole steps of its stay";
      }
    }
    String noPlan =
        request instanceof Deferrable load
            ? "no start within a delay of "
                + Units.plain(clock.hours(load.maxDelay()))
                + " h keeps the voltage and battery limits"
            : "no plan delivers its energy within the voltage and battery limits";
    if (scenario.terminal() == Terminal.EXTENDED
        || request.latestEnd() <= request.arrival() + clock.horizonSteps()) {
      return noPlan;
    }
    String bus = "bus " + scenario.feeder().busName(request.bus());
    String horizon = "the " + Units.plain(clock.hours(clock.horizonSteps())) + " h horizon";
    String remedy = "; 'terminal: extended' lifts that condition";
    if (scenario.hasBatteryAt(request.bus())) {
      return noPlan
          + " while the battery at "
          + bus
          + " covers what it draws beyond "
          + horizon
          + remedy;
    }
    String condition =
        "the paper's terminal set requires at " + bus + ", which has no battery" + remedy;
    return outlastsHorizon(scenario, request)
        ? "it can't finish within " + horizon + ", as " + condition
        : noPlan + " and finishes within " + horizon + ", as " + condition;
  }

  private static boolean outlastsHorizon(Scenario scenario, Request request) {
    int horizon = scenario.clock().horizonSteps();
    return request instanceof Deferrable load
        ? load.profile().stream().skip(horizon).anyMatch(power -> power > 0)
        : request instanceof Shapeable car
            && car.energy() > scenario.chargePerStep() * car.power() * horizon;
  }
}
