package org.feederbench.internal.results.exactness;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.exactness.ExactnessCheck;
import org.feederbench.internal.mpc.run.Cause;
import org.feederbench.internal.mpc.run.ExactnessFinding;
import org.feederbench.internal.results.charts.Svg;
import org.feederbench.internal.results.exactness.Sweep.Point;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import org.feederbench.internal.results.output.Page;
import org.feederbench.internal.results.simulation.Wording;
import tech.tablesaw.api.Table;

/** The page of {@code exactness}. */
final class ExactnessReport {
  private static final int MOST_ROWS = 100;

  private ExactnessReport() {}

  static Page page(Sweep sweep) {
    ExactnessSummary summary = new ExactnessSummary(sweep);
    Point shown = sweep.worst().orElse(sweep.points().get(0));
    Page page =
        new Page("Exactness: " + shown.scenario().name())
            .paragraph(
                "A step is exact if the plan's losses are within "
                    + Units.plain(
                        Units.toKilo(ExactnessCheck.phantomLimit(shown.scenario().feeder())))
                    + " kW of what its flows cause, and its voltages within 0.00001 p.u. of the AC"
                    + " power flow's."
                    + (shown.scenario().enforcesRatings()
                        ? " No line may be loaded beyond 100.1 % of its rating."
                        : "")
                    + (shown.scenario().controllerOptions().recover()
                        ? " Recovery is on: verdicts are on the recovered plans."
                        : ""))
            .table(summary.table());
    summary.warnings().forEach(page::warning);
    summary.statements().forEach(page::paragraph);
    if (Svg.canDraw()) {
      ExactnessCharts charts = new ExactnessCharts(shown);
      if (!sweep.axes().isEmpty()) {
        page.heading("Where exactness ends")
            .paragraph(
                "Each cell counts the applied steps that are exact. A star marks a point where"
                    + " those all are, but stage 1 or a planned step is not.")
            .charts(List.of(charts.map(sweep)));
      }
      if (shown.run().isPresent()) {
        String at = sweep.axes().isEmpty() ? "" : " at " + sweep.name(shown);
        page.heading("Phantom losses" + at).charts(charts.phantom());
        page.heading("Relaxed and true voltages" + at).charts(List.of(charts.voltages()));
      }
    } else {
      page.warning(Svg.NO_FONTS);
    }
    List<ExactnessFinding> failed =
        shown.applied().stream().filter(finding -> !finding.isExact()).toList();
    if (!failed.isEmpty()) {
      page.heading("Applied steps that are not exact");
      if (failed.size() > MOST_ROWS) {
        page.paragraph("These are the first " + MOST_ROWS + "; exactness.csv has them all.");
      }
      page.table(failures(shown.scenario(), failed.stream().limit(MOST_ROWS).toList()));
    }
    return page;
  }

  private static Table failures(Scenario scenario, List<ExactnessFinding> failed) {
    return new Columns<>(failed)
        .text("hour", finding -> Units.plain(scenario.clock().hours(finding.step())))
        .text(
            "phantom, kW",
            finding -> Digits.fixed(Units.toKilo(finding.exactness().phantomPower()), 2))
        .text("mismatch, p.u.", finding -> Digits.scientific(finding.exactness().mismatch()))
        .text(
            "worst line",
            finding -> finding.worstLine().map(line -> Wording.line(scenario, line)).orElse(""))
        .text("cause", finding -> finding.cause().map(Cause::words).orElse("there was no plan"))
        .text(
            "beyond a limit in the power flow",
            finding ->
                Stream.concat(
                        finding
                            .violation()
                            .map(violation -> Wording.violation(scenario, violation))
                            .stream(),
                        finding
                            .overload()
                            .map(overload -> Wording.overload(scenario, overload))
                            .stream())
                    .collect(Collectors.joining("; ")))
        .table();
  }
}
