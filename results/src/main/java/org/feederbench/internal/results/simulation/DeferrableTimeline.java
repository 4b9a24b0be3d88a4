package org.feederbench.internal.results.simulation;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.charts.Curve;
import org.feederbench.internal.results.charts.Palette;
import org.feederbench.internal.results.charts.Panel;
import org.feederbench.internal.results.charts.TimeCharts;
import org.feederbench.internal.results.output.Page;

/** When each deferrable load asked to start, and when it ran. */
record DeferrableTimeline(Run run) {
  void addTo(Page page, TimeCharts charts) {
    List<Admission> all =
        run.admissions().stream()
            .filter(
                each ->
                    each.request() instanceof Deferrable
                        && each.request().arrival() < run.scenario().clock().runSteps())
            .toList();
    if (all.isEmpty()) {
      return;
    }
    List<Admission> shown = all.stream().limit(RunCharts.MOST_LOADS).toList();
    page.heading("Deferrable loads");
    if (shown.size() < all.size()) {
      page.paragraph(
          "These are the first "
              + shown.size()
              + " of "
              + all.size()
              + "; admissions.csv has them all.");
    }
    page.charts(
        List.of(
            charts.draw(
                "When each load asked, and when it ran",
                1090,
                110 + 20 * shown.size(),
                panel(shown))));
  }

  private Panel panel(List<Admission> loads) {
    ToIntFunction<Admission> asks = each -> each.request().arrival();
    ToIntFunction<Admission> starts = each -> each.request().arrival() + each.delay();
    ToIntFunction<Admission> ends =
        each -> starts.applyAsInt(each) + ((Deferrable) each.request()).profile().size();
    return Panel.ofRows(
            loads.stream()
                .map(
                    each ->
                        each.request().id()
                            + " at bus "
                            + run.scenario().feeder().busName(each.request().bus()))
                .toList())
        .bars("waits", Palette.ORANGE, spans(loads, true, asks, starts))
        .bars("runs", Palette.BLUE, spans(loads, true, starts, ends))
        .ticks("asks", Palette.INK, spans(loads, true, asks, asks))
        .ticks("asks, and is not admitted", Palette.RED, spans(loads, false, asks, asks));
  }

  private Curve spans(
      List<Admission> loads,
      boolean admitted,
      ToIntFunction<Admission> from,
      ToIntFunction<Admission> to) {
    Function<ToIntFunction<Admission>, IntToDoubleFunction> hours =
        step ->
            row ->
                loads.get(row).isAdmitted() == admitted
                    ? run.scenario().clock().hours(step.applyAsInt(loads.get(row)))
                    : Double.NaN;
    return Curve.spans(loads.size(), hours.apply(from), hours.apply(to));
  }
}
