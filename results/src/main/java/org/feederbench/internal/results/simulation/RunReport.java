package org.feederbench.internal.results.simulation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.Limit;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Offer;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.charts.Svg;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import org.feederbench.internal.results.output.Page;
import tech.tablesaw.api.Table;

/** The page for one run. */
final class RunReport {
  private RunReport() {}

  static Page page(Run run) {
    Scenario scenario = run.scenario();
    Clock clock = scenario.clock();
    RunSummary summary = new RunSummary(run);
    Page page = new Page("Closed loop: " + scenario.name());
    page.paragraph(
        "Feeder "
            + scenario.feeder().name()
            + " with "
            + scenario.feeder().size()
            + " buses; "
            + clock.runSteps()
            + " steps of "
            + Units.plain(clock.hours(60))
            + " minutes; a horizon of "
            + Units.plain(clock.hours(clock.horizonSteps()))
            + " h with the "
            + scenario.terminal().name().toLowerCase(Locale.ROOT)
            + " terminal set; "
            + (scenario.network().linear() ? "planned with the linear network; " : "")
            + "solved by "
            + run.solver()
            + ".");
    summary.warnings().forEach(page::warning);
    page.table(summary.comparison());
    summary.statements().forEach(page::paragraph);
    if (Svg.canDraw()) {
      addCharts(page, run);
    } else {
      page.warning(Svg.NO_FONTS);
    }
    if (!run.admissions().isEmpty()) {
      page.heading("Requests").table(requests(run));
    }
    return page;
  }

  private static void addCharts(Page page, Run run) {
    RunCharts charts = new RunCharts(run);
    page.heading("Power")
        .paragraph(
            "Without control, every request starts on arrival at full power, refused ones too, and"
                + " batteries, capacitors and inverters are idle. Import includes losses.")
        .charts(charts.stackedPower());
    page.heading("Voltages").charts(List.of(charts.voltages()));
    if (run.scenario().feeder().hasRatings()) {
      page.heading("Lines")
          .paragraph(
              "The rated lines that are loaded most, up to "
                  + RunCharts.MOST_LINES
                  + "; loadings.csv has them all. Ratings are "
                  + (run.scenario().enforcesRatings() ? "enforced." : "not enforced."))
          .charts(List.of(charts.loadings()));
    }
    new PriceMap(run).addTo(page, charts.canvas());
    if (!run.scenario().inverters().isEmpty()) {
      page.heading("Inverters").charts(List.of(charts.inverters()));
    }
    if (!run.scenario().batteries().isEmpty()) {
      page.heading("Batteries").charts(List.of(charts.batteries()));
    }
    new DeferrableTimeline(run).addTo(page, charts.canvas());
    List<Shapeable> loads =
        run.admissions().stream()
            .filter(Admission::isAdmitted)
            .map(Admission::request)
            .filter(Shapeable.class::isInstance)
            .map(Shapeable.class::cast)
            .toList();
    if (!loads.isEmpty()) {
      page.heading("Shapeable loads")
          .paragraph("Charge is the share of the requested energy that the load has received.");
      if (loads.size() > RunCharts.MOST_LOADS) {
        page.paragraph(
            "These are the first "
                + RunCharts.MOST_LOADS
                + " of "
                + loads.size()
                + "; devices.csv has them all.");
      }
      page.charts(loads.stream().limit(RunCharts.MOST_LOADS).map(charts::shapeable).toList());
    }
  }

  private static Table requests(Run run) {
    Clock clock = run.scenario().clock();
    return new Columns<>(run.admissions())
        .text("id", row -> row.request().id())
        .text("kind", row -> row.request().kind())
        .text("bus", row -> run.scenario().feeder().busName(row.request().bus()))
        .text("arrives, h", row -> Units.plain(row.request().arrivalHours()))
        .text(
            "plugs in, h",
            row ->
                row.isAdmitted()
                    ? Units.plain(clock.hours(row.request().arrival() + row.delay()))
                    : Digits.NONE)
        .text(
            "delay, h",
            row -> row.isAdmitted() ? Units.plain(clock.hours(row.delay())) : Digits.NONE)
        .text("decision", row -> row.decision().name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .text(
            "blocked by",
            row -> row.blockedBy().stream().map(Limit::label).collect(Collectors.joining(", ")))
        .text("reason", row -> Wording.reason(run, row))
        .text("offer", row -> offer(clock, row.offer()))
        .table();
  }

  private static String offer(Clock clock, Offer offer) {
    StringJoiner text = new StringJoiner(", or ");
    offer
        .kwh()
        .ifPresent(
            kwh -> text.add(BigDecimal.valueOf(kwh).stripTrailingZeros().toPlainString() + " kWh"));
    offer
        .departure()
        .ifPresent(step -> text.add("all of it by hour " + Units.plain(clock.hours(step))));
    return text.toString();
  }
}
