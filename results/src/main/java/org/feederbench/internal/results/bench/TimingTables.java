package org.feederbench.internal.results.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.feederbench.internal.benchmarks.BenchResult;
import org.feederbench.internal.benchmarks.Cell;
import org.feederbench.internal.benchmarks.Machine;
import org.feederbench.internal.benchmarks.timing.Timing;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.loop.ProblemKind;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import org.feederbench.internal.results.simulation.RunSummary;
import tech.tablesaw.api.Table;

/**
 * The timing table: in full for programs, and rounded for people, with the words that go with it.
 */
public record TimingTables(BenchResult result) {
  public Table full() {
    Scenario scenario = scenario();
    Clock clock = scenario.clock();
    double requestRate = scenario.requestsInRun().size() / clock.hours(clock.runSteps());
    return new Columns<>(result.cells())
        .text("problem", cell -> cell.problem().label())
        .text("feeder", cell -> scenario.feeder().name())
        .whole("buses", cell -> scenario.feeder().size())
        .whole(
            "horizon_steps",
            cell ->
                cell.problem() == ProblemKind.STAGE1
                    ? clock.referenceSteps()
                    : clock.horizonSteps())
        .number(
            "request_rate_per_h",
            cell -> cell.problem() == ProblemKind.STAGE1 ? Double.NaN : requestRate)
        .text("solver", Cell::solver)
        .text("start", cell -> "cold")
        .text("status", cell -> cell.timing().status())
        .whole("instances", cell -> cell.timing().instances())
        .whole("solved", cell -> cell.timing().solved())
        .number("mean_ms", cell -> cell.timing().meanMillis())
        .number("ci_ms", cell -> cell.timing().ciMillis())
        .number("median_ms", cell -> cell.timing().medianMillis())
        .number("p95_ms", cell -> cell.timing().p95Millis())
        .number("max_ms", cell -> cell.timing().maxMillis())
        .number("iterations", cell -> cell.timing().iterations())
        .number("residual", cell -> cell.timing().residual())
        .number("objective_error", cell -> cell.timing().objectiveError())
        .text("bridges", cell -> cell.timing().bridges())
        .whole("forks", cell -> cell.timing().forks())
        .text("quick", cell -> Boolean.toString(result.plan().isQuick()))
        .table();
  }

  public Table readable() {
    return new Columns<>(result.cells())
        .text("problem", cell -> cell.problem().label())
        .text("solver", Cell::solver)
        .text("status", cell -> cell.timing().status())
        .text("solved", cell -> cell.timing().solved() + "/" + cell.timing().instances())
        .text("mean ms", millis(Timing::meanMillis))
        .text("95% CI", millis(Timing::ciMillis))
        .text("median", millis(Timing::medianMillis))
        .text("p95", millis(Timing::p95Millis))
        .text("max", millis(Timing::maxMillis))
        .text("iter", cell -> Digits.fixed(cell.timing().iterations(), 1))
        .text("residual", cell -> Digits.scientific(cell.timing().residual()))
        .text("obj error", cell -> Digits.scientific(cell.timing().objectiveError()))
        .text("bridges", cell -> cell.timing().bridges())
        .table();
  }

  private static Function<Cell, String> millis(ToDoubleFunction<Timing> figure) {
    return cell ->
        Digits.fixed(
            figure.applyAsDouble(cell.timing()), Digits.decimalsFor(cell.timing().ciMillis()));
  }

  public String title() {
    Scenario scenario = scenario();
    return "Cold solve times on "
        + scenario.name()
        + " ("
        + scenario.feeder().name()
        + ", "
        + scenario.feeder().size()
        + " buses, horizon "
        + scenario.clock().horizonSteps()
        + " steps)"
        + (result.plan().isQuick() ? ", quick run" : "");
  }

  public List<String> notes() {
    RunSummary summary = new RunSummary(result.recording().run());
    Machine machine = result.machine();
    List<String> notes = new ArrayList<>();
    notes.add(
        "Times are per solve, from the IR to the answer, at a tolerance of "
            + Digits.scientific(result.plan().options().tolerance())
            + ". The CI is the half-width for the mean, over the forked JVMs.");
    notes.add(
        "Every timed answer was checked; the residual and the objective error are the worst seen.");
    result
        .instances()
        .forEach(
            (problem, timed) -> {
              int all = result.recording().of(problem).size();
              if (timed.size() < all) {
                notes.add(
                    "For "
                        + problem.label()
                        + ", every solver got the same "
                        + timed.size()
                        + " of the run's "
                        + all
                        + " instances.");
              }
            });
    notes.addAll(
        List.of(
            summary.exactness(),
            summary.requests(),
            machine.processor() + ", " + machine.cores() + " cores; " + machine.jvm() + "."));
    return notes;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (result.plan().isQuick()) {
      warnings.add(
          "This is a quick run, with short warm-up and measurement: don't publish its times.");
    }
    warnings.addAll(new RunSummary(result.recording().run()).warnings());
    for (Cell cell : result.cells()) {
      if (!cell.timing().isOk() && cell.timing().instances() > 0) {
        String problem = cell.problem().label();
        warnings.add(
            cell.solver()
                + " has no time for "
                + problem
                + ": "
                + cell.timing().status()
                + "; see jmh/"
                + problem
                + "-"
                + cell.solver()
                + ".log.");
      }
    }
    return warnings;
  }

  private Scenario scenario() {
    return result.recording().run().scenario();
  }
}
