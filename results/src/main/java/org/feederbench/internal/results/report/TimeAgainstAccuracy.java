package org.feederbench.internal.results.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;

/** What each solver pays for accuracy, where a problem was timed at several tolerances. */
final class TimeAgainstAccuracy {
  /** Errors under this are rounding, and would only stretch the axis. */
  private static final double LEAST_ERROR = 1e-12;

  private TimeAgainstAccuracy() {}

  static Section section(SavedResults results) {
    List<List<SavedRow>> problems =
        SavedRow.group(
                results.cells().stream().filter(cell -> cell.isOk() && error(cell) > 0).toList(),
                cell -> cell.key("problem", "workload", "start"))
            .values()
            .stream()
            .filter(
                cells -> cells.stream().map(cell -> cell.text("tolerance")).distinct().count() > 1)
            .toList();
    WorkloadWords words = new WorkloadWords(results);
    Columns<SavedRow> columns =
        words
            .addTo(new Columns<>(problems.stream().flatMap(List::stream).toList()), cell -> cell)
            .text("solver", SavedRow::solverLabel)
            .text("mean ms", SavedRow::outcome);
    for (String error : List.of("residual", "objective_error", "dual_residual", "gap")) {
      columns.text(error.replace('_', ' '), cell -> Digits.scientific(cell.number(error)));
    }
    return new Section(
        "Time against accuracy",
        "accuracy-by-tolerance",
        List.of(
            "Solvers read a tolerance differently, so the plots use the error that each reached:"
                + " the larger of its worst residual and its worst objective error. Lower and"
                + " further left is better."),
        columns.table(),
        problems.stream().map(cells -> plot(cells, words)).toList());
  }

  private static double error(SavedRow cell) {
    return Math.max(LEAST_ERROR, Math.max(cell.number("residual"), cell.number("objective_error")));
  }

  private static Plot plot(List<SavedRow> cells, WorkloadWords words) {
    SavedRow first = cells.get(0);
    List<Plot.Series> series = new ArrayList<>();
    SavedRow.group(cells, SavedRow::solverLabel)
        .forEach(
            (solver, own) -> {
              List<Plot.Point> points =
                  own.stream()
                      .sorted(Comparator.comparingDouble(cell -> cell.number("tolerance")))
                      .map(
                          cell ->
                              new Plot.Point(
                                  error(cell), cell.number("mean_ms"), cell.number("ci_ms")))
                      .toList();
              series.add(new Plot.Series(solver, solver, points, points));
            });
    return new Plot(
        first.text("problem")
            + ", "
            + first.text("start")
            + ": time against accuracy ("
            + words.of(first)
            + ")",
        "error reached",
        "mean time, ms",
        false,
        series);
  }
}
