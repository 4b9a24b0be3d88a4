package org.feederbench.internal.results.exactness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.exactness.ExactnessCheck;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.results.charts.Curve;
import org.feederbench.internal.results.charts.GridCharts.Cell;
import org.feederbench.internal.results.charts.GridCharts.Names;
import org.feederbench.internal.results.charts.GridCharts.Shades;
import org.feederbench.internal.results.charts.Palette;
import org.feederbench.internal.results.charts.Panel;
import org.feederbench.internal.results.charts.TimeCharts;
import org.feederbench.internal.results.exactness.Sweep.Point;
import org.feederbench.internal.results.simulation.Wording;

/** The figures of {@code exactness}: a sweep's map, and one point in detail. */
final class ExactnessCharts {
  private static final int MOST_LINES = 30;
  private static final int MOST_COLUMNS = 200;

  /** Less than this on a line, in kW, is left blank. */
  private static final double VISIBLE = 0.01;

  private final Scenario scenario;
  private final Clock clock;
  private final List<Step> steps;
  private final TimeCharts charts;

  ExactnessCharts(Point shown) {
    scenario = shown.scenario();
    clock = scenario.clock();
    steps = shown.steps();
    charts = new TimeCharts(clock);
  }

  String map(Sweep sweep) {
    Sweep.Axis across = sweep.axes().get(sweep.axes().size() - 1);
    Names rows =
        sweep.axes().size() == 1
            ? new Names("", List.of(""))
            : new Names(sweep.axes().get(0).key(), sweep.axes().get(0).values());
    List<Cell> cells = new ArrayList<>();
    for (Point point : sweep.points()) {
      long exact = Sweep.exact(point.applied());
      int all = point.applied().size();
      cells.add(
          new Cell(
              cells.size() % across.values().size(),
              cells.size() / across.values().size(),
              100.0 * (all - exact) / all,
              all == 0
                  ? "no run"
                  : exact + "/" + all + (exact == all && !point.isExact() ? " *" : "")));
    }
    return charts
        .grids()
        .map(
            "Exact steps",
            new Names(across.key(), across.values()),
            rows,
            new Shades("not exact, %", 100),
            cells);
  }

  /** The total over time, and the heat map if any line has something to show. */
  List<String> phantom() {
    double limit = Units.toKilo(ExactnessCheck.phantomLimit(scenario.feeder()));
    Panel total = new Panel("phantom losses, kW");
    if (scenario.controllerOptions().recover()) {
      total.line(
          "before recovery",
          Palette.ORANGE,
          Curve.steps(
              clock,
              t ->
                  Units.toKilo(
                      steps
                          .get(t)
                          .recovery()
                          .map(Recovery::before)
                          .orElse(steps.get(t).exactness())
                          .phantomPower())));
    }
    total
        .thinLine(
            "worst step of the plan made then",
            Palette.BLUE,
            Curve.steps(
                clock, t -> Units.toKilo(Sweep.worstPhantom(steps.get(t).plan().findings()))))
        .line(
            "applied step",
            Palette.RED,
            Curve.steps(clock, t -> Units.toKilo(steps.get(t).exactness().phantomPower())))
        .dashedLine(
            "limit of " + Units.plain(limit) + " kW", Palette.INK, Curve.level(clock, limit));
    return Stream.concat(
            Stream.of(
                charts.draw(
                    scenario.network().linear()
                        ? "Losses that the linear network leaves out"
                        : "Losses that only the relaxation has",
                    1090,
                    280,
                    total)),
            byLine().stream())
        .toList();
  }

  private Optional<String> byLine() {
    List<Line> lines = scenario.feeder().lines();
    double[] worst =
        IntStream.range(0, lines.size())
            .mapToDouble(line -> phantom(line, 0, steps.size()))
            .toArray();
    List<Integer> shown =
        IntStream.range(0, lines.size())
            .filter(line -> worst[line] > VISIBLE)
            .boxed()
            .sorted(Comparator.comparingDouble(line -> -worst[line]))
            .limit(MOST_LINES)
            .toList();
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    int width = 1 + (steps.size() - 1) / MOST_COLUMNS;
    List<Cell> cells = new ArrayList<>();
    for (int row = 0; row < shown.size(); row++) {
      for (int step = 0; step < steps.size(); step += width) {
        cells.add(new Cell(step / width, row, phantom(shown.get(row), step, width), ""));
      }
    }
    cells.removeIf(cell -> cell.value() <= VISIBLE);
    return Optional.of(
        charts
            .grids()
            .overTime(
                "Phantom losses of applied steps, on the worst lines",
                clock.hours(width),
                clock.hours(steps.size()),
                new Names(
                    "line",
                    shown.stream().map(line -> Wording.line(scenario, lines.get(line))).toList()),
                new Shades("kW", worst[shown.get(0)]),
                cells));
  }

  /** The most on one line over some steps, in kW. */
  private double phantom(int line, int from, int count) {
    return Units.toKilo(
        steps.subList(from, Math.min(steps.size(), from + count)).stream()
            .map(step -> step.plan().linePhantom())
            .filter(byLine -> !byLine.isEmpty())
            .mapToDouble(byLine -> byLine.get(line))
            .max()
            .orElse(0));
  }

  String voltages() {
    Panel range =
        new Panel("voltage, p.u.")
            .line(
                "true highest and lowest",
                Palette.ORANGE,
                Curve.steps(
                    clock, t -> steps.get(t).operation().measure(PowerFlow::highestVoltage)))
            .line(
                "",
                Palette.ORANGE,
                Curve.steps(clock, t -> steps.get(t).operation().measure(PowerFlow::lowestVoltage)))
            .dashedLine(
                "relaxed highest and lowest",
                Palette.BLUE,
                Curve.steps(
                    clock,
                    t ->
                        steps.get(t).plan().relaxedVoltage().stream()
                            .reduce(Math::max)
                            .orElse(Double.NaN)))
            .dashedLine(
                "",
                Palette.BLUE,
                Curve.steps(
                    clock,
                    t ->
                        steps.get(t).plan().relaxedVoltage().stream()
                            .reduce(Math::min)
                            .orElse(Double.NaN)))
            .thinLine("limits", Palette.INK, Curve.level(clock, scenario.voltages().max()))
            .thinLine("", Palette.INK, Curve.level(clock, scenario.voltages().min()));
    return charts.draw("What the controller believes, and what the feeder does", 1090, 400, range);
  }
}
