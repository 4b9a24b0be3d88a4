package org.feederbench.internal.results.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.charts.Curve;
import org.feederbench.internal.results.charts.Palette;
import org.feederbench.internal.results.charts.Panel;
import org.feederbench.internal.results.charts.TimeCharts;
import org.feederbench.internal.results.output.Page;

/** The paper's figure of how one shapeable load's plan changes as requests arrive. */
public final class PlanHistory {
  /** Less than a watt is the solver's own error. */
  private static final double VISIBLE = 1e-6;

  private final Run run;
  private final Clock clock;

  private record Change(String id, int step, double size) {}

  public PlanHistory(Run run) {
    this.run = run;
    clock = run.scenario().clock();
  }

  /** Shows the plan that an arrival changed most; nothing if none changed any. */
  public void addTo(Page page, TimeCharts charts) {
    run.admissions().stream()
        .filter(Admission::isAdmitted)
        .map(admission -> admission.request().arrival())
        .filter(step -> step > 0)
        .distinct()
        .flatMap(
            step ->
                plans(step).keySet().stream()
                    .filter(plans(step - 1)::containsKey)
                    .map(id -> new Change(id, step, change(id, step))))
        .filter(change -> change.size() > VISIBLE)
        .max(Comparator.comparingDouble(Change::size))
        .ifPresent(change -> add(page, charts, change));
  }

  private void add(Page page, TimeCharts charts, Change change) {
    List<Integer> steps =
        IntStream.rangeClosed(Math.max(0, change.step() - 2), change.step())
            .filter(step -> plans(step).containsKey(change.id()))
            .boxed()
            .toList();
    int end =
        steps.stream()
            .mapToInt(step -> step + run.steps().get(step).plan().findings().size())
            .max()
            .orElseThrow();
    Clock whole = new Clock(clock.stepHours(), end, clock.horizonSteps(), clock.referenceSteps());
    double most =
        Units.toKilo(
            steps.stream()
                .flatMap(step -> plans(step).getOrDefault(change.id(), List.of()).stream())
                .reduce(0.0, Math::max));
    List<String> drawn = new ArrayList<>();
    for (int step : steps) {
      Panel panel =
          new Panel("power, kW")
              .range(0, 1.08 * most)
              .area(
                  "plan",
                  Palette.SKY,
                  Curve.steps(
                      whole,
                      t -> {
                        double power = planned(change.id(), step, t);
                        return Double.isNaN(power) ? 0 : Units.toKilo(power);
                      }))
              .dashedLine(
                  "plan a step before",
                  Palette.INK,
                  Curve.steps(whole, t -> Units.toKilo(planned(change.id(), step - 1, t))))
              .mark("now", Palette.GREEN, clock.hours(step));
      int count = arrivals(step).size();
      drawn.add(
          charts.draw(
              "Hour "
                  + Units.plain(clock.hours(step))
                  + ": "
                  + (count == 0 ? "none" : count)
                  + " admitted",
              355,
              250,
              clock.hours(steps.get(0)) - clock.stepHours(),
              clock.hours(end),
              panel));
    }
    page.heading("How a plan changes")
        .paragraph(
            "The plan for "
                + change.id()
                + " before and after the admission of "
                + Wording.some(arrivals(change.step()))
                + " at hour "
                + Units.plain(clock.hours(change.step()))
                + ". It is the greatest change at any arrival; the horizon's moving on plays a part"
                + " too.")
        .charts(drawn);
  }

  private List<String> arrivals(int step) {
    return run.admissions().stream()
        .filter(admission -> admission.isAdmitted() && admission.request().arrival() == step)
        .map(admission -> admission.request().id())
        .toList();
  }

  private double change(String id, int step) {
    return IntStream.range(step, step + run.steps().get(step).plan().findings().size())
        .mapToDouble(t -> Math.abs(planned(id, step, t) - planned(id, step - 1, t)))
        .filter(Double::isFinite)
        .sum();
  }

  /** The power at t in the plan made at this step; NaN outside its horizon. */
  private double planned(String id, int step, int t) {
    List<Double> plan = step < 0 ? List.of() : plans(step).getOrDefault(id, List.of());
    return t >= step && t - step < plan.size() ? plan.get(t - step) : Double.NaN;
  }

  private Map<String, List<Double>> plans(int step) {
    return run.steps().get(step).plan().charging();
  }
}
