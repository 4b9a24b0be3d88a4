package org.feederbench.internal.results.report;

import java.util.List;
import java.util.stream.Collectors;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import tech.tablesaw.api.Table;

/** The tables that have a row for each cell, or each solver, rounded for people. */
record CellTables(SavedResults results) {
  /** The columns that say which cell a row is; one that is the same throughout is left out. */
  private Columns<SavedRow> named(List<SavedRow> cells) {
    Columns<SavedRow> columns = new Columns<>(cells);
    return new WorkloadWords(results)
        .addTo(columns, cell -> cell)
        .text("solver", SavedRow::solverLabel);
  }

  Table timings() {
    Columns<SavedRow> columns =
        named(results.cells())
            .text("status", cell -> cell.text("status"))
            .text("solved", cell -> cell.text("solved") + "/" + cell.text("instances"))
            .text("mean ms", cell -> cell.millis("mean_ms"))
            .text("95% CI", cell -> cell.millis("ci_ms"))
            .text("median", cell -> cell.millis("median_ms"))
            .text("p95", cell -> cell.millis("p95_ms"))
            .text("max", cell -> cell.millis("max_ms"))
            .text("iter", cell -> Digits.fixed(cell.number("iterations"), 1));
    // With the workloads' names there is no room for more on a page.
    return (results.varies("workload") ? columns : withAccuracy(columns)).table();
  }

  /** One row for each problem, and one column for each solver. */
  Table bySolver() {
    Columns<List<SavedRow>> columns =
        new WorkloadWords(results)
            .addTo(
                new Columns<>(
                    List.copyOf(
                        SavedRow.group(
                                results.cells(),
                                cell -> cell.key("problem", "workload", "tolerance", "start"))
                            .values())),
                rivals -> rivals.get(0));
    for (String solver : results.cells().stream().map(SavedRow::solverLabel).distinct().toList()) {
      // A table can't have two columns whose names differ only in case.
      String heading = solver;
      while (columns.table().containsColumn(heading)) {
        heading += "'";
      }
      columns.text(
          heading,
          rivals ->
              rivals.stream()
                  .filter(cell -> cell.solverLabel().equals(solver))
                  .map(SavedRow::outcome)
                  .collect(Collectors.joining(" / ")));
    }
    return columns.table();
  }

  private static Columns<SavedRow> withAccuracy(Columns<SavedRow> columns) {
    return columns
        .text("residual", cell -> Digits.scientific(cell.number("residual")))
        .text("obj error", cell -> Digits.scientific(cell.number("objective_error")))
        .text("bridges", cell -> cell.text("bridges"));
  }

  Section costs() {
    return new Section(
        "Where the time and memory go",
        "",
        "Times are in ms. Translating and solving add up to a solve's mean; building the problem"
            + " comes before, and is the same for every solver. The rest of a loop's mean is"
            + " building and checking. Memory is in MB: what a solve allocates on the heap, the"
            + " most that it holds at once, native memory included, and the most that its whole JVM"
            + " held. Loads are those plugged in.",
        named(results.cells().stream().filter(cell -> !cell.text("solve_ms").isEmpty()).toList())
            .text("loads", cell -> Digits.fixed(cell.number("loads"), 1))
            .text("build", cell -> cell.millis("build_ms"))
            .text("translate", cell -> cell.millis("translate_ms"))
            .text("solve", cell -> cell.millis("solve_ms"))
            .text("allocated", cell -> Digits.significant(cell.number("alloc_mb")))
            .text("peak", cell -> Digits.fixed(cell.number("peak_mb"), 0))
            .text("JVM", cell -> Digits.fixed(cell.number("rss_mb"), 0))
            .table());
  }

  Section decisions() {
    return new Section(
        "Time to a decision",
        "",
        "From a request to its admission or refusal, in the timed loops, in ms.",
        named(
                results.cells().stream()
                    .filter(cell -> !cell.text("decision_max_ms").isEmpty())
                    .toList())
            .text("requests", cell -> cell.text("requests"))
            .text("delayed", cell -> cell.text("delayed"))
            .text("refused", cell -> cell.text("refused"))
            .text("median", cell -> Digits.significant(cell.number("decision_median_ms")))
            .text("p95", cell -> Digits.significant(cell.number("decision_p95_ms")))
            .text("worst", cell -> Digits.significant(cell.number("decision_max_ms")))
            .table());
  }

  Section truth() {
    List<SavedRow> judged =
        results.cells().stream()
            .filter(
                cell ->
                    cell.wasTried()
                        && !cell.text("called_optimal").isEmpty()
                        && !cell.text("problem").equals(Cell.LOOP))
            .toList();
    return new Section(
        "How often 'optimal' was true",
        "accuracy",
        "Counts are of instances, over all cells. An answer is true if it passed the checker and"
            + " met the "
            + (judged.stream().allMatch(cell -> cell.cells().containsKey("gap"))
                ? "proven optimum"
                : "best known objective")
            + ", every time. The errors are the worst seen. The dual"
            + " residual and the gap are those of the solver's own multipliers.",
        new Columns<>(List.copyOf(SavedRow.group(judged, SavedRow::solverLabel).values()))
            .text("solver", cells -> cells.get(0).solverLabel())
            .whole("instances", cells -> sum(cells, "instances"))
            .whole("solved", cells -> sum(cells, "solved"))
            .whole("called optimal", cells -> sum(cells, "called_optimal"))
            .whole("true", cells -> sum(cells, "truly_optimal"))
            .text(
                "true, %",
                cells ->
                    Digits.fixed(
                        Math.floor(
                                1000.0 * sum(cells, "truly_optimal") / sum(cells, "called_optimal"))
                            / 10,
                        1))
            .text("residual", cells -> worst(cells, "residual"))
            .text("obj error", cells -> worst(cells, "objective_error"))
            .text("dual residual", cells -> worst(cells, "dual_residual"))
            .text("gap", cells -> worst(cells, "gap"))
            .table());
  }

  private static int sum(List<SavedRow> cells, String column) {
    return (int) cells.stream().mapToDouble(cell -> cell.number(column)).sum();
  }

  private static String worst(List<SavedRow> cells, String column) {
    return Digits.scientific(
        cells.stream()
            .mapToDouble(cell -> cell.number(column))
            .filter(value -> !Double.isNaN(value))
            .max()
            .orElse(Double.NaN));
  }
}
