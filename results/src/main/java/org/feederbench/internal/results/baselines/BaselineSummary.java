package org.feederbench.internal.results.baselines;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.baselines.Baseline;
import org.feederbench.internal.mpc.baselines.Baselines;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Overload;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.simulation.Wording;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.IntColumnType;

/** The baselines side by side. */
public record BaselineSummary(Baselines baselines) {
  public static final String CAVEAT =
      "Cost is that of shapeable energy. Compare it only beside the energy still owed at the end,"
          + " and that never served: both make a controller look cheap.";

  /** With every digit, for files. */
  Table figures() {
    return new Columns<>(baselines.all())
        .text("controller", Baseline::name)
        .number("peak_kw", row -> Units.toKilo(Run.peak(row.operations())))
        .number("cost", Baseline::cost)
        .number("owed_kwh", row -> Units.toKilo(row.owed()))
        .number("unserved_kwh", row -> Units.toKilo(row.unserved()))
        .number("v_min", row -> Run.lowestVoltage(row.operations()))
        .number("v_max", row -> Run.highestVoltage(row.operations()))
        .whole("violation_steps", row -> Violation.in(row.scenario(), row.operations()).size())
        .whole("admitted", row -> row.delays().size())
        .whole("not_admitted", Baseline::notAdmitted)
        .whole("delayed", Baseline::delayed)
        .number("total_delay_h", Baseline::totalDelayHours)
        .number("shapeable_kwh", row -> Units.toKilo(row.delivered(DeviceKind.SHAPEABLE)))
        .number("deferrable_kwh", row -> Units.toKilo(row.delivered(DeviceKind.DEFERRABLE)))
        .whole("exact_steps", row -> row.exactSteps().orElse(IntColumnType.missingValueIndicator()))
        .number("max_loading_pct", row -> Run.worstLoading(row.operations()))
        .whole("overload_steps", row -> Overload.in(row.scenario(), row.operations()).size())
        .number(
            "curtailed_kwh", row -> Units.toKilo(Run.curtailed(row.scenario(), row.operations())))
        .table();
  }

  /** Rounded, for people. */
  public Table table() {
    Columns<Baseline> columns =
        new Columns<>(baselines.all())
            .text("controller", Baseline::name)
            .text("peak, kW", row -> kilo(Run.peak(row.operations())))
            .text("cost", row -> Digits.fixed(row.cost(), 1))
            .text("owed, kWh", row -> kilo(row.owed()))
            .text("unserved, kWh", row -> kilo(row.unserved()))
            .text(
                "delivered, kWh",
                row ->
                    kilo(
                        row.delivered(DeviceKind.SHAPEABLE) + row.delivered(DeviceKind.DEFERRABLE)))
            .text("v min", row -> Digits.fixed(Run.lowestVoltage(row.operations()), 4))
            .text("v max", row -> Digits.fixed(Run.highestVoltage(row.operations()), 4))
            .text(
                "admitted",
                row -> row.delays().size() + "/" + row.scenario().requestsInRun().size())
            .text(
                "delays",
                row ->
                    row.delayed() == 0
                        ? "none"
                        : row.delayed() + ", " + Units.plain(row.totalDelayHours()) + " h");
    Scenario scenario = baselines.paper().scenario();
    if (scenario.feeder().hasRatings()) {
      columns.text("loading, %", row -> Digits.fixed(Run.worstLoading(row.operations()), 1));
    }
    if (!scenario.inverters().isEmpty()) {
      columns.text("curtailed, kWh", row -> kilo(Run.curtailed(row.scenario(), row.operations())));
    }
    return columns.table();
  }

  public List<String> warnings() {
    return baselines.all().stream()
        .flatMap(row -> notes(row).stream().map(note -> row.name() + ": " + note + "."))
        .toList();
  }

  public ObjectNode json() {
    ObjectNode json =
        Json.document()
            .put("scenario", baselines.paper().scenario().name())
            .put("solver", baselines.paper().solver());
    json.set("baselines", Json.rows(figures()));
    warnings().forEach(json.putArray("warnings")::add);
    return json;
  }

  public static List<String> notes(Baseline row) {
    List<String> notes = new ArrayList<>(row.notes());
    int steps = row.operations().size();
    if (row.exactSteps().orElse(steps) < steps) {
      notes.add(
          Wording.model(row.scenario()).toLowerCase(Locale.ROOT)
              + " is exact at only "
              + row.exactSteps().orElseThrow()
              + " of "
              + steps
              + " steps");
    }
    List<Violation> violations = Violation.in(row.scenario(), row.operations());
    Violation.worst(violations.stream())
        .ifPresent(
            worst ->
                notes.add(
                    Wording.count(violations.size(), "step")
                        + " broke a voltage limit, at worst with "
                        + Wording.violation(row.scenario(), worst)));
    List<Overload> overloads = Overload.in(row.scenario(), row.operations());
    Overload.worst(overloads.stream())
        .ifPresent(
            worst ->
                notes.add(
                    Wording.count(overloads.size(), "step")
                        + " overloaded a line, at worst with "
                        + Wording.overload(row.scenario(), worst)));
    if (row.operations().stream().anyMatch(operation -> operation.flow().isEmpty())) {
      notes.add(
          "at some steps the power flow has no solution, so there is no peak or voltage range");
    }
    return notes;
  }

  private static String kilo(double perUnit) {
    return Digits.fixed(Units.toKilo(perUnit), 0);
  }
}
