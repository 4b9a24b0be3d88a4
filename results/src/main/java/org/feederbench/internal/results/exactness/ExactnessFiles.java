package org.feederbench.internal.results.exactness;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.mpc.run.Cause;
import org.feederbench.internal.mpc.run.ExactnessFinding;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.results.exactness.Sweep.Point;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.Page;
import org.feederbench.internal.results.output.PagePlots;
import org.feederbench.internal.results.simulation.RunFiles;
import org.feederbench.internal.results.simulation.Wording;
import tech.tablesaw.api.Table;

/** Saves what {@code exactness} found. */
public final class ExactnessFiles {
  private ExactnessFiles() {}

  /** A finding, the step that made its plan, and its point. A failed point has neither. */
  private record Row(Point point, Optional<Step> step, Optional<ExactnessFinding> finding) {
    String text(Function<ExactnessFinding, Optional<String>> cell) {
      return finding.flatMap(cell).orElse("");
    }

    double number(ToDoubleFunction<ExactnessFinding> cell) {
      return finding.map(cell::applyAsDouble).orElse(Double.NaN);
    }

    double recovery(ToDoubleFunction<Recovery> cell) {
      return step.flatMap(Step::recovery).map(cell::applyAsDouble).orElse(Double.NaN);
    }

    String bus(Optional<Violation> violation) {
      return violation.map(at -> point.scenario().feeder().busName(at.bus())).orElse("");
    }

    Optional<Violation> obstacle() {
      return step.flatMap(Step::recovery).flatMap(Recovery::obstacle);
    }
  }

  public static void write(Sweep sweep, List<String> notes, OutputFolder folder)
      throws IOException {
    removeEarlierRuns(folder);
    folder.write("exactness.csv", applied(sweep));
    folder.write("planned.csv", planned(sweep));
    folder.write(
        "stage1.csv",
        overloads(
                findings(
                    start(
                        sweep,
                        point ->
                            point.stage1().stream()
                                .map(
                                    finding ->
                                        new Row(point, Optional.empty(), Optional.of(finding))))))
            .table());
    folder.write("exactness.json", Json.text(new ExactnessSummary(sweep).json()));
    Page page = ExactnessReport.page(sweep).inputNotes(notes);
    folder.write("report.html", page.html());
    PagePlots.save(page, "exactness", folder, "");
  }

  /** The files of {@code simulate} for a recovered run; in a sweep, in a folder for each point. */
  public static void writeRun(
      Run run, OptionalInt sweepPoint, List<String> notes, OutputFolder folder) throws IOException {
    if (sweepPoint.isPresent()) {
      RunFiles.write(
          run, notes, folder, "point-" + (sweepPoint.getAsInt() + 1) + "/", "report.html");
    } else {
      RunFiles.write(run, notes, folder, "", RunFiles.PAGE_BESIDE_EXACTNESS);
    }
  }

  /** An earlier sweep may have recovered other points than this one. */
  private static void removeEarlierRuns(OutputFolder folder) throws IOException {
    RunFiles.removeRecoveredRun(folder);
    List<String> names = folder.list("");
    if (names.contains("exactness.json")) {
      for (String name : names) {
        if (name.matches("point-\\d+")) {
          RunFiles.remove(folder, name + "/", "report.html");
        }
      }
    }
  }

  private static Table applied(Sweep sweep) {
    Columns<Row> columns =
        findings(
                start(
                    sweep,
                    point ->
                        point.run().isEmpty()
                            ? Stream.of(new Row(point, Optional.empty(), Optional.empty()))
                            : point.steps().stream()
                                .map(
                                    step ->
                                        new Row(
                                            point,
                                            Optional.of(step),
                                            step.plan().findings().stream().findFirst()))))
            .text(
                "plan_exact",
                row ->
                    row.step().map(step -> Boolean.toString(!step.plan().isInDoubt())).orElse(""));
    if (sweep.points().stream().anyMatch(point -> point.scenario().controllerOptions().recover())) {
      columns
          .text(
              "recovery",
              row ->
                  row.step()
                      .flatMap(Step::recovery)
                      .map(recovery -> recovery.method().label())
                      .orElse(""))
          .number("recovery_price", row -> row.recovery(Recovery::price))
          .number("recovery_gap", row -> row.recovery(Recovery::gap))
          .number("relaxed_objective", row -> row.recovery(Recovery::relaxedObjective))
          .number(
              "relaxed_phantom_kw",
              row -> row.recovery(recovery -> Units.toKilo(recovery.before().phantomPower())))
          .text("obstacle_bus", row -> row.bus(row.obstacle()))
          .number("obstacle_v_pu", row -> row.obstacle().map(Violation::voltage).orElse(Double.NaN))
          .number(
              "obstacle_limit_pu", row -> row.obstacle().map(Violation::limit).orElse(Double.NaN))
          .number("relaxation_gap", row -> row.step().map(Step::relaxationGap).orElse(Double.NaN));
    }
    return overloads(columns).table();
  }

  /** The worst line beyond a rating that is enforced. */
  private static Columns<Row> overloads(Columns<Row> columns) {
    return columns
        .text(
            "overload_line",
            row ->
                row.text(
                    finding ->
                        finding
                            .overload()
                            .map(
                                worst ->
                                    Wording.line(row.point().scenario(), worst.loading().line()))))
        .number(
            "overload_pct",
            row ->
                row.number(
                    finding ->
                        finding
                            .overload()
                            .map(worst -> worst.loading().percent())
                            .orElse(Double.NaN)));
  }

  private static Table planned(Sweep sweep) {
    return overloads(
            findings(
                    start(
                        sweep,
                        point ->
                            point.steps().stream()
                                .flatMap(
                                    step ->
                                        step.plan().findings().stream()
                                            .skip(1)
                                            .map(
                                                finding ->
                                                    new Row(
                                                        point,
                                                        Optional.of(step),
                                                        Optional.of(finding))))))
                .whole("planned_at", row -> row.step().orElseThrow().index()))
        .table();
  }

  private static Columns<Row> start(Sweep sweep, Function<Point, Stream<Row>> rows) {
    return sweep.table(sweep.points().stream().flatMap(rows).toList(), Row::point);
  }

  private static Columns<Row> findings(Columns<Row> columns) {
    return columns
        .text("step", row -> row.text(finding -> Optional.of(Integer.toString(finding.step()))))
        .text(
            "verdict",
            row ->
                row.finding()
                    .map(finding -> finding.exactness().verdict().label())
                    .orElse("failed"))
        .number(
            "phantom_kw",
            row -> row.number(finding -> Units.toKilo(finding.exactness().phantomPower())))
        .number("mismatch_pu", row -> row.number(finding -> finding.exactness().mismatch()))
        .text(
            "worst_line",
            row ->
                row.text(
                    finding ->
                        finding
                            .worstLine()
                            .map(line -> Wording.line(row.point().scenario(), line))))
        .text(
            "cause",
            row ->
                row.finding().isEmpty()
                    ? row.point().failure()
                    : row.text(finding -> finding.cause().map(Cause::label)))
        .number(
            "hour",
            row -> row.number(finding -> row.point().scenario().clock().hours(finding.step())))
        .text("violation_bus", row -> row.bus(row.finding().flatMap(ExactnessFinding::violation)))
        .number(
            "violation_v_pu",
            row ->
                row.number(
                    finding -> finding.violation().map(Violation::voltage).orElse(Double.NaN)))
        .number(
            "violation_limit_pu",
            row ->
                row.number(
                    finding -> finding.violation().map(Violation::limit).orElse(Double.NaN)));
  }
}
