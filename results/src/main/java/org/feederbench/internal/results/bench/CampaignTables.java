package org.feederbench.internal.results.bench;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.CampaignResults;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.Variant;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.instances.LoopSummary;
import org.feederbench.internal.benchmarks.instances.SequenceSummary;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.timing.Answer;
import org.feederbench.internal.benchmarks.timing.AnswerCheck;
import org.feederbench.internal.benchmarks.timing.CellTiming;
import org.feederbench.internal.benchmarks.timing.TimeStatistics;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.report.SavedRow;
import tech.tablesaw.api.Table;

/** A campaign's results in full, for programs; docs/benchmarks.md defines the columns. */
public record CampaignTables(CampaignResults results) {

  public Table timings() {
    return new Columns<>(List.copyOf(results.measurements().keySet()))
        .text("problem", Cell::problem)
        .text("feeder", cell -> cell.namedWorkload().feeder())
        .size("buses", cell -> cell.namedWorkload().buses())
        .size("horizon_steps", Cell::horizonSteps)
        .number("request_rate_per_h", Cell::requestsPerHour)
        .text("solver", cell -> cell.solver().name())
        .text("start", Cell::start)
        .text("status", cell -> timing(cell).status())
        .whole("instances", cell -> timing(cell).instances())
        .whole("solved", cell -> timing(cell).solved())
        .number("mean_ms", cell -> times(cell).mean())
        .number("ci_ms", cell -> times(cell).ci())
        .number("median_ms", cell -> times(cell).spread().median())
        .number("p95_ms", cell -> times(cell).spread().p95())
        .number("max_ms", cell -> times(cell).spread().max())
        .number("iterations", cell -> timing(cell).iterations())
        .number("residual", cell -> timing(cell).worst(AnswerCheck::residual))
        .number("objective_error", cell -> timing(cell).worst(AnswerCheck::objectiveError))
        .number("dual_residual", cell -> timing(cell).worst(AnswerCheck::dualResidual))
        .number("gap", cell -> timing(cell).worst(AnswerCheck::gap))
        .text("bridges", cell -> timing(cell).bridges())
        .whole("forks", cell -> timing(cell).forks())
        .text("quick", cell -> Boolean.toString(cell.conditions().effort().warmsUpBriefly()))
        .text(
            "settled",
            cell -> Double.isNaN(times(cell).mean()) ? "" : Boolean.toString(times(cell).settled()))
        .whole("threads", cell -> cell.solver().threads())
        .number("loads", manifest(SequenceSummary::loads))
        .number("build_ms", manifest(SequenceSummary::buildMillis))
        .number("translate_ms", cell -> times(cell).translate())
        .number("solve_ms", cell -> times(cell).solve())
        .number("startup_ms", cell -> times(cell).apart().startup())
        .number("transfer_ms", cell -> times(cell).apart().transfer())
        .number("alloc_mb", cell -> timing(cell).memory().allocated())
        .number("peak_mb", cell -> timing(cell).memory().peak())
        .number("rss_mb", cell -> timing(cell).memory().resident())
        .whole("requests", count(LoopSummary::requests))
        .whole("delayed", count(recorded -> recorded.summary().path("delayed").asInt()))
        .whole("refused", count(recorded -> recorded.summary().path("refused").asInt()))
        .number("decision_median_ms", cell -> times(cell).decisions().median())
        .number("decision_p95_ms", cell -> times(cell).decisions().p95())
        .number("decision_max_ms", cell -> times(cell).decisions().max())
        .whole("called_optimal", cell -> (int) claims(cell).count())
        .whole("truly_optimal", cell -> (int) claims(cell).filter(AnswerCheck::passed).count())
        .text("reason", cell -> timing(cell).reason())
        .table()
        .concat(provenance());
  }

  private Table provenance() {
    Library library = Library.bundled();
    return new Columns<>(List.copyOf(results.measurements().keySet()))
        .text("cell", Cell::name)
        .text("part", cell -> String.join(SavedRow.PART_SEPARATOR, cell.parts()))
        .text("workload", cell -> cell.namedWorkload().id())
        .text("library_set", cell -> librarySet(library, cell.namedWorkload().workload()))
        .text("scenario", cell -> cell.namedWorkload().scenario())
        .whole("fleet", cell -> cell.namedWorkload().workload().fleet())
        .text(
            "options",
            cell ->
                cell.solver().options().entrySet().stream()
                    .map(Object::toString)
                    .collect(Collectors.joining(" ")))
        .number("tolerance", cell -> cell.conditions().tolerance())
        .number("time_limit_s", cell -> cell.conditions().timeLimitSeconds())
        .whole(
            "heap_mb",
            cell ->
                cell.conditions().heapMegabytes() == 0
                    ? Columns.NO_COUNT
                    : cell.conditions().heapMegabytes())
        .text("host", cell -> measurement(cell).host())
        .number("reference_ms", cell -> measurement(cell).referenceMillis())
        .text("instances_sha256", cell -> measurement(cell).checksum())
        .text("network", cell -> cell.namedWorkload().network())
        .text("ratings", cell -> Boolean.toString(cell.namedWorkload().ratings()))
        .number("pv_share", variant(Variant::pvShare))
        .number("batteries_per_bus", variant(Variant::batteriesPerBus))
        .table();
  }

  /** A scenario or a problem file has no such figure. */
  private static ToDoubleFunction<Cell> variant(ToDoubleFunction<Variant> figure) {
    return cell -> {
      Workload workload = cell.namedWorkload().workload();
      return workload.generated() || (workload.fromLibrary() && workload.seed() > 0)
          ? figure.applyAsDouble(workload.source().variant())
          : Double.NaN;
    };
  }

  /** One row for each instance that each cell reached. */
  Table solves() {
    record Solve(Cell cell, Answer answer) {}
    return new Columns<>(
            results.measurements().keySet().stream()
                .flatMap(
                    cell -> timing(cell).answers().stream().map(answer -> new Solve(cell, answer)))
                .toList())
        .text("cell", solve -> solve.cell.name())
        .text(
            "instance",
            solve ->
                results
                    .recorded(solve.cell)
                    .map(
                        recorded ->
                            recorded.of(solve.cell.problem()).names().get(solve.answer.instance()))
                    .orElse(""))
        .text("verdict", solve -> solve.answer.judgement().verdict())
        .number("mean_ms", solve -> solve.answer.millis())
        .number("iterations", solve -> solve.answer.judgement().iterations())
        .number("objective", solve -> solve.answer.judgement().objective())
        .number("residual", solve -> solve.answer.judgement().residual())
        .table();
  }

  private static String librarySet(Library library, Workload workload) {
    return workload.fromLibrary() ? library.named(workload.source().name()).get(0).set() : "";
  }

  private Stream<AnswerCheck> claims(Cell cell) {
    return timing(cell).judgements().filter(AnswerCheck::calledOptimal);
  }

  private ToDoubleFunction<Cell> manifest(ToDoubleFunction<SequenceSummary> figure) {
    return cell ->
        results
            .recorded(cell)
            .map(recorded -> figure.applyAsDouble(recorded.of(cell.problem())))
            .orElse(Double.NaN);
  }

  /** Stage 1 has no requests. */
  private ToIntFunction<Cell> count(ToIntFunction<LoopSummary> figure) {
    return cell ->
        results
            .recorded(cell)
            .filter(recorded -> recorded.ranTheLoop() && !cell.problem().equals(Cell.STAGE1))
            .map(figure::applyAsInt)
            .orElse(Columns.NO_COUNT);
  }

  private Measurement measurement(Cell cell) {
    return Objects.requireNonNull(results.measurements().get(cell));
  }

  private CellTiming timing(Cell cell) {
    return measurement(cell).timing();
  }

  private TimeStatistics times(Cell cell) {
    return timing(cell).times();
  }
}
