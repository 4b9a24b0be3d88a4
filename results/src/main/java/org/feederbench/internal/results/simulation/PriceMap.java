package org.feederbench.internal.results.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.charts.GridCharts;
import org.feederbench.internal.results.charts.TimeCharts;
import org.feederbench.internal.results.output.Page;

/** The heat map of nodal prices, bus by hour. */
record PriceMap(Run run) {
  // Beyond these a page gets too heavy to open; prices.csv still holds everything.
  private static final int MOST_BUSES = 60;
  private static final int MOST_COLUMNS = 100;

  /** Per MWh: the least range of the scale, so that a solver's noise isn't drawn as a pattern. */
  private static final double LEAST_RANGE = 0.01;

  void addTo(Page page, TimeCharts charts) {
    List<Integer> buses = buses();
    long unphysical = run.steps().stream().filter(step -> !step.hasPhysicalPrices()).count();
    page.heading("Nodal prices")
        .paragraph(
            "A bus's price is what one more MWh of fixed load there would cost the plan. The map"
                + " shows how far it is above the price of energy, which is the substation's: the"
                + " cost of losses, voltages and limits. Steps without prices are grey."
                + (buses.size() < run.scenario().feeder().size()
                    ? " These are the "
                        + buses.size()
                        + " buses that differ most; prices.csv has them all."
                    : ""));
    if (unphysical > 0) {
      page.warning(
          Wording.model(run.scenario())
              + " is not shown to be exact at "
              + Wording.count(unphysical, "step")
              + ", where these prices are those of a plan that the feeder may not follow. The"
              + " column 'exact' of prices.csv marks them.");
    }
    page.charts(List.of(draw(buses, charts)));
  }

  private String draw(List<Integer> buses, TimeCharts charts) {
    int steps = run.steps().size();
    int width = 1 + (steps - 1) / MOST_COLUMNS;
    List<GridCharts.Cell> cells = new ArrayList<>();
    for (int row = 0; row < buses.size(); row++) {
      for (int step = 0; step < steps; step += width) {
        cells.add(
            new GridCharts.Cell(
                step / width,
                row,
                widest(buses.get(row), step, Math.min(steps, step + width)),
                ""));
      }
    }
    DoubleSummaryStatistics range =
        cells.stream()
            .mapToDouble(GridCharts.Cell::value)
            .filter(Double::isFinite)
            .summaryStatistics();
    Clock clock = run.scenario().clock();
    return charts
        .grids()
        .overTime(
            "Nodal price less the price of energy"
                + (width > 1
                    ? ", at its widest in each " + Units.plain(clock.hours(width)) + " h"
                    : ""),
            clock.hours(width),
            clock.hours(steps),
            new GridCharts.Names(
                "bus", buses.stream().map(run.scenario().feeder()::busName).toList()),
            new GridCharts.Shades(
                "per MWh", Math.min(0, range.getMin()), Math.max(LEAST_RANGE, range.getMax())),
            cells);
  }

  /** In the feeder's order. */
  private List<Integer> buses() {
    double[] size =
        IntStream.range(0, run.scenario().feeder().size())
            .mapToDouble(bus -> Math.abs(widest(bus, 0, run.steps().size())))
            .toArray();
    return IntStream.range(0, size.length)
        .boxed()
        .sorted(Comparator.comparingDouble(bus -> -size[bus]))
        .limit(MOST_BUSES)
        .sorted()
        .toList();
  }

  /** The bus's greatest departure from the price of energy over some steps; NaN without prices. */
  private double widest(int bus, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(step -> run.steps().get(step).plan().price(bus) - run.scenario().price(step))
        .filter(Double::isFinite)
        .max(Comparator.comparingDouble(Math::abs))
        .orElse(Double.NaN);
  }
}
