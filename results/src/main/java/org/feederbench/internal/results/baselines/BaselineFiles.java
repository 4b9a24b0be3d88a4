package org.feederbench.internal.results.baselines;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.baselines.Baseline;
import org.feederbench.internal.mpc.baselines.Baselines;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.charts.Curve;
import org.feederbench.internal.results.charts.Palette;
import org.feederbench.internal.results.charts.Panel;
import org.feederbench.internal.results.charts.Svg;
import org.feederbench.internal.results.charts.TimeCharts;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.Page;
import org.feederbench.internal.results.output.PagePlots;
import org.feederbench.internal.results.simulation.PlanHistory;
import tech.tablesaw.api.Table;

/** Saves what {@code baselines} found. */
public final class BaselineFiles {
  private static final List<String> MEANINGS =
      List.of(
          "uncontrolled: every request starts on arrival at full power; batteries, capacitors and"
              + " inverters are idle.",
          "edf: earliest deadline first, as far as the lower voltage limit and any enforced ratings"
              + " allow; those devices are idle too.",
          "paper: the paper's controller. paper_no_deferrable: the same, given only the shapeable"
              + " requests.",
          "extended: the horizon stretches until every admitted load is done.",
          "foresight: one plan for the whole run, with every request known. Like the other plans it"
              + " minimises stage 2's objective, not the peak or the cost alone.");

  private BaselineFiles() {}

  public static void write(Baselines baselines, List<String> notes, OutputFolder folder)
      throws IOException {
    BaselineSummary summary = new BaselineSummary(baselines);
    folder.write("baselines.csv", summary.figures());
    folder.write("baseline_steps.csv", steps(baselines));
    folder.write("baselines.json", Json.text(summary.json()));
    Page page = page(baselines, summary).inputNotes(notes);
    folder.write("report.html", page.html());
    PagePlots.save(page, "baselines", folder, "");
  }

  private static Table steps(Baselines baselines) {
    record At(Baseline baseline, int step, Operation operation) {}
    return new Columns<>(
            baselines.all().stream()
                .flatMap(
                    baseline ->
                        IntStream.range(0, baseline.operations().size())
                            .mapToObj(
                                step -> new At(baseline, step, baseline.operations().get(step))))
                .toList())
        .text("controller", at -> at.baseline().name())
        .whole("step", At::step)
        .number("hour", at -> at.baseline().scenario().clock().hours(at.step()))
        .number("import_kw", at -> Units.toKilo(at.operation().measure(PowerFlow::imported)))
        .number("shapeable_kw", at -> Units.toKilo(at.operation().power(DeviceKind.SHAPEABLE)))
        .number("deferrable_kw", at -> Units.toKilo(at.operation().power(DeviceKind.DEFERRABLE)))
        .number("v_min", at -> at.operation().measure(PowerFlow::lowestVoltage))
        .number("v_max", at -> at.operation().measure(PowerFlow::highestVoltage))
        .number(
            "loading_pct", at -> at.operation().loading().map(Loading::percent).orElse(Double.NaN))
        .number("curtailed_kw", at -> Units.toKilo(at.operation().power(DeviceKind.PV)))
        .table();
  }

  private static Page page(Baselines baselines, BaselineSummary summary) {
    Scenario scenario = baselines.paper().scenario();
    Page page =
        new Page("Baselines: " + scenario.name())
            .table(summary.table())
            .paragraph(BaselineSummary.CAVEAT);
    summary.warnings().forEach(page::warning);
    if (Svg.canDraw()) {
      TimeCharts charts = new TimeCharts(scenario.clock());
      page.heading("Over the run").charts(List.of(overTime(baselines, charts)));
      if (scenario.feeder().hasRatings()) {
        page.charts(List.of(loading(baselines, charts)));
      }
      new PlanHistory(baselines.paper()).addTo(page, charts);
    } else {
      page.warning(Svg.NO_FONTS);
    }
    page.heading("The controllers");
    MEANINGS.forEach(page::paragraph);
    return page;
  }

  private static String loading(Baselines baselines, TimeCharts charts) {
    Clock clock = baselines.paper().scenario().clock();
    Panel panel =
        new Panel("% of the rating").dashedLine("rating", Palette.INK, Curve.level(clock, 100));
    for (int i = 0; i < baselines.all().size(); i++) {
      Baseline baseline = baselines.all().get(i);
      panel.line(
          baseline.name(),
          Palette.series(i),
          Curve.steps(
              clock,
              t ->
                  baseline.operations().get(t).loading().map(Loading::percent).orElse(Double.NaN)));
    }
    return charts.draw("Loading of the worst line", 1090, 320, panel);
  }

  private static String overTime(Baselines baselines, TimeCharts charts) {
    Scenario scenario = baselines.paper().scenario();
    Clock clock = scenario.clock();
    Panel imported = new Panel("import, kW");
    Panel voltage =
        new Panel("lowest voltage, p.u.")
            .dashedLine("limit", Palette.INK, Curve.level(clock, scenario.voltages().min()));
    Panel energy = new Panel("shapeable energy, kWh");
    Panel cost = new Panel("its cost");
    for (int i = 0; i < baselines.all().size(); i++) {
      Baseline baseline = baselines.all().get(i);
      List<Operation> operations = baseline.operations();
      imported.line(
          baseline.name(),
          Palette.series(i),
          Curve.steps(clock, t -> Units.toKilo(operations.get(t).measure(PowerFlow::imported))));
      voltage.line(
          "",
          Palette.series(i),
          Curve.steps(clock, t -> operations.get(t).measure(PowerFlow::lowestVoltage)));
      energy.line(
          "",
          Palette.series(i),
          Curve.boundaries(
              clock,
              t ->
                  Units.toKilo(
                      scenario.chargePerStep()
                          * operations.stream()
                              .limit(t)
                              .mapToDouble(operation -> operation.power(DeviceKind.SHAPEABLE))
                              .sum())));
      cost.line(
          "",
          Palette.series(i),
          Curve.boundaries(clock, t -> Run.cost(scenario, operations.subList(0, t))));
    }
    return charts.draw(
        "Import, voltage, energy delivered and cost", 1090, 900, imported, voltage, energy, cost);
  }
}
