package org.feederbench.internal.mpc.admission;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Deviation;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.feederbench.internal.ir.Margins;
import org.feederbench.internal.mpc.formulation.MostEnergy;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Offer;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.internal.mpc.solving.CheckedSolver.Feasibility;
import org.feederbench.internal.mpc.solving.Planner;

/**
 * Finds what a refused shapeable load could have, and tries each offer as the request it would be.
 */
public record CounterOffers(Planner planner, State state, double margin) {
  /** Energy is offered in hundredths of a kWh. */
  private static final double PER_KWH = 100;

  /** In those hundredths: what the solver's error may take off an exact fit. */
  private static final double NOISE = 0.01;

  Offer to(Shapeable load) {
    return new Offer(mostEnergy(load), earliestDeparture(load));
  }

  private OptionalDouble mostEnergy(Shapeable load) {
    MostEnergy most = MostEnergy.of(planner.scenario(), planner.reference(), state, load);
    CheckedSolver.Answer answer =
        planner.solver().solveFeasible(Margins.widened(most.problem(), margin));
    if (!answer.isOptimal()) {
      return OptionalDouble.empty();
    }
    double edge =
        Math.floor(
            Units.toKilo(most.energy().valueAt(answer.solution().point())) * PER_KWH + NOISE);
    // On the very edge the solver may not be able to confirm a plan, so step back until it can.
    return DoubleStream.of(0, 1, 10, 100)
        .map(back -> Math.max(0, edge - back) / PER_KWH)
        .distinct()
        .filter(kwh -> fits(changed(load, load.departure(), Units.fromKilo(kwh))))
        .findFirst();
  }

  private OptionalInt earliestDeparture(Shapeable load) {
    Scenario scenario = planner.scenario();
    double needed = load.energy() / (scenario.chargePerStep() * load.power());
    if (!(needed <= scenario.clock().referenceSteps())) {
      return OptionalInt.empty();
    }
    int soonest = load.arrival() + (int) Math.ceil(needed - Clock.NOISE);
    int last = lastDeparture(load);
    IntPredicate fits = departure -> fits(changed(load, departure, load.energy()));
    if (scenario.terminal() == Terminal.EXTENDED) {
      return firstOfAllThatFit(Math.max(soonest, load.departure() + 1), last, fits);
    }
    // Beyond the horizon the battery holds the energy for longer, so later is not always easier;
    // without a battery, later makes no difference.
    int horizonEnd = load.arrival() + scenario.clock().horizonSteps();
    return IntStream.rangeClosed(
            Math.max(soonest, Math.min(load.departure(), horizonEnd) + 1),
            scenario.hasBatteryAt(load.bus()) ? last : Math.min(last, horizonEnd))
        .filter(departure -> departure != load.departure())
        .filter(fits)
        .findFirst();
  }

  /** One reference period after arrival, or sooner if the profiles stop repeating with it. */
  private int lastDeparture(Shapeable load) {
    Scenario forecast = planner.scenario().with(Deviation.NONE);
    int last = Math.min(Clock.MOST_STEPS, load.arrival() + forecast.clock().referenceSteps());
    return IntStream.range(load.arrival(), last)
        .filter(step -> !forecast.repeatsAt(step))
        .findFirst()
        .orElse(last);
  }

  /** By bisection, for a test that holds from some departure on. */
  private static OptionalInt firstOfAllThatFit(int first, int last, IntPredicate fits) {
    int tooSoon = first - 1;
    int enough = last + 1;
    for (int next = first; enough - tooSoon > 1; next = (tooSoon + enough) / 2) {
      if (fits.test(next)) {
        enough = next;
      } else {
        tooSoon = next;
      }
    }
    return enough > last ? OptionalInt.empty() : OptionalInt.of(enough);
  }

  /** The same request with another departure and energy. */
  public static Shapeable changed(Shapeable load, int departure, double energy) {
    return new Shapeable(
        load.id(),
        load.bus(),
        load.arrivalHours(),
        load.arrival(),
        departure,
        load.power(),
        energy);
  }

  private boolean fits(Shapeable load) {
    return planner.feasibility(state.with(load, 0), margin) == Feasibility.FEASIBLE;
  }
}
