package org.feederbench.internal.feeders.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;

/** What looks wrong in a valid scenario, as far as can be seen without solving. */
public final class Warnings {
  private static final int MOST_IDS = 10;

  private Warnings() {}

  public static List<String> of(Scenario scenario) {
    IdleFeeder idle = new IdleFeeder(scenario);
    List<String> warnings = new ArrayList<>(voltages(scenario, idle));
    overload(scenario, idle).ifPresent(warnings::add);
    Clock clock = scenario.clock();
    Set<Integer> batteries =
        scenario.batteries().stream().map(Battery::bus).collect(Collectors.toSet());
    list(
        warnings,
        scenario.requests(),
        request -> request.arrival() >= clock.runSteps(),
        "arrive after the last step of the run");
    list(
        warnings,
        scenario.requestsInRun(),
        request -> request instanceof Deferrable load && load.startsLate(clock, 0),
        "can only start after their latest start, since an arrival rounds up to the next step");
    list(
        warnings,
        scenario.requestsInRun(),
        request ->
            request instanceof Shapeable load
                && lacks(scenario, load, load.departure() - load.arrival()),
        "will be refused, since their energy doesn't fit in their stay at their power");
    list(
        warnings,
        scenario.requestsInRun(),
        request ->
            scenario.terminal() == Terminal.PAPER
                && !batteries.contains(request.bus())
                && outlastsHorizon(scenario, request),
        "will be refused, since they outlast the horizon at a bus with no battery; try terminal:"
            + " extended");
    return warnings;
  }

  private static boolean outlastsHorizon(Scenario scenario, Request request) {
    int horizon = scenario.clock().horizonSteps();
    return request instanceof Shapeable load
        ? lacks(scenario, load, horizon)
            && !lacks(scenario, load, load.departure() - load.arrival())
        : ((Deferrable) request).profile().stream().skip(horizon).anyMatch(power -> power > 0);
  }

  private static boolean lacks(Scenario scenario, Shapeable load, int steps) {
    return load.energy()
        > Math.max(0, steps) * load.power() * scenario.chargePerStep() * (1 + Clock.NOISE);
  }

  private static void list(
      List<String> warnings, List<Request> requests, Predicate<Request> test, String what) {
    List<String> ids = requests.stream().filter(test).map(Request::id).toList();
    if (!ids.isEmpty()) {
      warnings.add("these requests " + what + ": " + Notes.some(ids, MOST_IDS));
    }
  }

  private static Optional<String> overload(Scenario scenario, IdleFeeder idle) {
    return idle.heaviest()
        .filter(worst -> worst.loading().isOverload(false))
        .map(
            worst ->
                "without control the fixed draws load "
                    + idle.describe(worst)
                    + (scenario.enforcesRatings()
                        ? "; unless the devices make that up, stage 1 is infeasible or not exact"
                        : "; ratings are limits only with ratings: {enforce: true}"));
  }

  private static List<String> voltages(Scenario scenario, IdleFeeder idle) {
    String outlook =
        scenario.batteries().isEmpty()
                && scenario.capacitors().isEmpty()
                && scenario.inverters().stream().noneMatch(PvPlant::hasKva)
            ? "; stage 1 will be infeasible"
            : "; stage 1 is infeasible unless the batteries and capacitors make that up";
    List<String> warnings = new ArrayList<>();
    if (idle.isTooLow()) {
      OptionalDouble scale = idle.greatestLoadScale();
      warnings.add(
          (idle.collapses()
                  ? "the lines can't carry the fixed loads at hour "
                      + Units.plain(scenario.clock().hours(idle.lowest().step()))
                  : "without control the voltage falls to "
                      + idle.describe(idle.lowest())
                      + ", below voltage.min")
              + outlook
              + (scale.isPresent()
                  ? ". With load_scale: "
                      + Units.plain(scale.getAsDouble())
                      + " it keeps the lower limit"
                  : ""));
    }
    if (idle.isTooHigh()) {
      warnings.add(
          "without control the voltage rises to "
              + idle.describe(idle.highest())
              + ", above voltage.max; unless the devices make that up, stage 1 is infeasible or not"
              + " exact");
    }
    return warnings;
  }
}
