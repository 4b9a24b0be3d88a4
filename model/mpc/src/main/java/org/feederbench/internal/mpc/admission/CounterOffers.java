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
import org.feederbench.internal.mpc.formulation.PowerBase;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Offer;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.CheckedSolver.Feasibility;
import org.feederbench.internal.mpc.solving.Planner;

/**
 * Finds what a refused shapeable load could have, and tries each offer as the request it would be.
 */
public final class CounterOffers {
  /** In the steps that energy is offered in: what the solver's error may take off an exact fit. */
  private static final double NOISE = 0.01;

  private final Planner planner;
  private final State state;
  private final double margin;

  /** Whether something that wasn't offered is not proven infeasible. */
  private boolean doubt;

  CounterOffers(Planner planner, State state, double margin) {
    this.planner = planner;
    this.state = state;
    this.margin = margin;
  }

  Admission addTo(Admission refusal, Shapeable load) {
    Admission offered = refusal.with(new Offer(mostEnergy(load), earliestDeparture(load)));
    return doubt ? offered.unproven("nothing better could be offered") : offered;
  }

  private OptionalDouble mostEnergy(Shapeable load) {
    MostEnergy most = MostEnergy.of(planner.scenario(), planner.reference(), state, load);
    Answer answer = planner.solver().solveFeasible(Margins.widened(most.problem(), margin));
    doubt |= !answer.isOptimal() || !planner.solver().canRelyOn(answer);
    if (!answer.isOptimal()) {
      return OptionalDouble.empty();
    }
    // Hundredths of a kWh, or finer on a feeder of a few kW.
    double base = PowerBase.of(planner.scenario());
    double perKwh = 100 * Math.pow(10, Math.max(0, Math.floor(-Math.log10(base)) - 1));
    double edge =
        Math.floor(Units.toKilo(most.energy().valueAt(answer.solution().point())) * perKwh + NOISE);
    // On the very edge the solver may not be able to confirm a plan, so step back until it can.
    return DoubleStream.of(0, 1, 10, 100)
        .map(back -> Math.max(0, edge - back * Math.max(1, base)) / perKwh)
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
    Feasibility feasibility = planner.feasibility(state.with(load, 0), margin);
    doubt |= feasibility == Feasibility.UNDECIDED;
    return feasibility == Feasibility.FEASIBLE;
  }
}
