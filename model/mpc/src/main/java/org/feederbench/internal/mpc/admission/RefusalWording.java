package org.feederbench.internal.mpc.admission;

import java.util.Optional;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.Limit;
import org.feederbench.internal.mpc.formulation.RayWeights;

/** The clauses of a refusal's reason. */
record RefusalWording(Scenario scenario, Request request) {
  String noPlan() {
    return request instanceof Deferrable load
        ? "no start within a delay of " + hours(load.maxDelay()) + " h keeps the limits"
        : "no plan delivers its energy within the limits";
  }

  String ownPower(double mostEnergy) {
    return "at full power it can receive only "
        + Units.plain(Units.toKilo(mostEnergy))
        + " kWh in the whole steps of its stay";
  }

  /** For a limit whose lifting alone admits the request. */
  String blocks(Limit limit, Optional<RayWeights.Place> place) {
    if (limit == Limit.TERMINAL) {
      return "it fits under 'terminal: extended', as " + terminal(place);
    }
    return "it fits without "
        + name(limit)
        + place.map(at -> ", which binds most " + where(at)).orElse("");
  }

  /** For a request that no one lifting is known to admit. */
  String severalBlock(boolean proven, Optional<RayWeights.Place> place) {
    return (proven ? "lifting no one limit admits it" : "no one limit is known to block it")
        + place
            .map(at -> ", and what weighs most is " + name(at.limit()) + " " + where(at))
            .orElse("");
  }

  private String terminal(Optional<RayWeights.Place> place) {
    int steps = scenario.clock().horizonSteps();
    String end = "hour " + hours(request.arrival() + steps);
    if (!scenario.hasBatteryAt(request.bus()) && outlastsHorizon()) {
      return "it can't finish within the "
          + hours(steps)
          + " h horizon, by "
          + end
          + ", which the paper's terminal set requires at "
          + bus(request.bus())
          + " with no battery there";
    }
    return place
        .map(
            at ->
                scenario.hasBatteryAt(at.bus())
                    ? "the paper's terminal set asks too much of the battery at "
                        + bus(at.bus())
                        + " from "
                        + end
                        + " on"
                    : "the paper's terminal set makes loads at "
                        + bus(at.bus())
                        + ", which has no battery, finish by "
                        + end)
        .orElse("the paper's terminal set can't be reached by " + end);
  }

  private boolean outlastsHorizon() {
    int horizon = scenario.clock().horizonSteps();
    return request instanceof Deferrable load
        ? load.profile().stream().skip(horizon).anyMatch(power -> power > 0)
        : request instanceof Shapeable car
            && car.energy() > scenario.chargePerStep() * car.power() * horizon;
  }

  private String name(Limit limit) {
    return switch (limit) {
      case VOLTAGE_MIN -> "voltage.min (" + Units.plain(scenario.voltages().min()) + ")";
      case VOLTAGE_MAX -> "voltage.max (" + Units.plain(scenario.voltages().max()) + ")";
      case RATING -> "the limit on loading";
      case TERMINAL, OWN_POWER -> limit.label();
    };
  }

  private String where(RayWeights.Place place) {
    Feeder feeder = scenario.feeder();
    String at =
        place.limit() == Limit.RATING
            ? "on line "
                + feeder.lines().stream()
                    .filter(line -> line.bus() == place.bus())
                    .map(feeder::lineName)
                    .findFirst()
                    .orElseThrow()
            : "at " + bus(place.bus());
    return at + " at hour " + hours(place.step());
  }

  private String bus(int bus) {
    return "bus " + scenario.feeder().busName(bus);
  }

  private String hours(int steps) {
    return Units.plain(scenario.clock().hours(steps));
  }
}
