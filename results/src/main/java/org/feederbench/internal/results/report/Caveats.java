package org.feederbench.internal.results.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.TimeSpread;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.timing.CellTiming;
import org.feederbench.internal.results.output.Digits;

/** What a reader must know about some results before trusting them. */
record Caveats(SavedResults results) {
  /**
   * The reference workload's slowest time over its quickest, beyond which a machine has drifted.
   */
  static final double DRIFT = 1.2;

  String title() {
    SavedRow first = results.cells().get(0);
    String quick = isQuick() ? ", quick run" : "";
    if (results.varies("workload")
        || results.varies("start")
        || first.text("scenario").isEmpty()
        || results.environments().size() > 1) {
      return "Solve times: "
          + results.environments().stream()
              .map(json -> json.path("campaign").path("name").asText())
              .distinct()
              .collect(Collectors.joining(", "))
          + quick;
    }
    String horizon =
        results.cells().stream()
            .filter(cell -> !cell.text("problem").equals(Cell.STAGE1))
            .findFirst()
            .map(cell -> ", horizon " + cell.text("horizon_steps") + " steps")
            .orElse("");
    return (first.text("start").equals("warm") ? "Warm" : "Cold")
        + " solve times on "
        + first.text("scenario")
        + " ("
        + first.text("feeder")
        + ", "
        + first.text("buses")
        + " buses"
        + horizon
        + ")"
        + quick;
  }

  private boolean isQuick() {
    return results.cells().stream().anyMatch(cell -> cell.text("quick").equalsIgnoreCase("true"));
  }

  List<String> notes() {
    List<RecordedRunSection> runs = RecordedRunSection.in(results);
    Function<String, Integer> total =
        figure -> runs.stream().mapToInt(run -> run.count(figure)).sum();
    List<String> notes = new ArrayList<>();
    notes.add(
        "Times are per solve, from the IR to the answer, at a tolerance of "
            + results.cells().stream()
                .map(cell -> Digits.scientific(cell.number("tolerance")))
                .distinct()
                .collect(Collectors.joining(" or "))
            + (results.cells().stream().anyMatch(cell -> cell.text("problem").equals(Cell.LOOP))
                ? "; for 'loop', per run"
                : "")
            + ". The CI is the half-width for the mean, over the forked JVMs.");
    notes.add(
        "Every timed answer was checked; the residual and the objective error are the worst seen.");
    if (runs.size() == 1) {
      notes.addAll(samples(runs.get(0)));
    }
    if (!runs.isEmpty()) {
      notes.add(
          "The relaxation is exact at "
              + total.apply("exact_steps")
              + " of "
              + total.apply("steps")
              + " applied steps and at "
              + total.apply("stage1_exact_steps")
              + " of "
              + total.apply("stage1_steps")
              + " steps of stage 1.");
      notes.add(
          "Requests: "
              + total.apply("admitted")
              + " admitted ("
              + total.apply("delayed")
              + " with a delay), "
              + total.apply("refused")
              + " refused, "
              + total.apply("undecided")
              + " undecided.");
    }
    results.machines().forEach(machine -> notes.add(machine + "."));
    return notes;
  }

  private List<String> samples(RecordedRunSection run) {
    return results.cells().stream()
        .filter(
            cell ->
                cell.wasTried()
                    && cell.text("workload").equals(run.json().path("name").asText())
                    && cell.number("instances")
                        < run.json().path("problems_met").path(cell.text("problem")).asInt())
        .map(
            cell ->
                "For "
                    + cell.text("problem")
                    + (results.varies("workload") ? " of " + cell.text("workload") : "")
                    + ", every solver got the same "
                    + cell.text("instances")
                    + " of the run's "
                    + run.json().path("problems_met").path(cell.text("problem")).asInt()
                    + " instances.")
        .distinct()
        .toList();
  }

  List<String> warnings() {
    return Stream.concat(cautions().stream(), failures().stream()).toList();
  }

  /** For the top of a page, where a long list of failures would bury the results. */
  List<String> opening() {
    List<String> opening = cautions();
    long failed = failedCells().count();
    if (failed > 0) {
      opening.add(
          "There is no time for "
              + failed
              + " of "
              + results.cells().size()
              + " cells; the last section says why.");
    }
    return opening;
  }

  List<String> failures() {
    return failedCells().map(this::failure).distinct().toList();
  }

  private Stream<SavedRow> failedCells() {
    return results.cells().stream()
        .filter(cell -> !cell.isOk() && !cell.text("status").equals(CellTiming.NO_INSTANCES));
  }

  private List<String> cautions() {
    List<String> warnings = new ArrayList<>(doubts());
    if (results.machines().size() > 1) {
      warnings.add(
          "These times come from different machines or JVMs, so not all of them can be compared: "
              + String.join(" / ", results.machines())
              + ".");
    }
    if (results.hosts().map(host -> host.path("commit").asText()).distinct().count() > 1) {
      warnings.add("These times come from different commits of feederbench.");
    }
    if (SavedRow.group(
            results.cells().stream().filter(SavedRow::wasTried).toList(),
            cell -> cell.key("problem", "workload", "tolerance"))
        .values()
        .stream()
        .anyMatch(same -> same.stream().map(SavedRow::rankingKey).distinct().count() > 1)) {
      warnings.add(
          "Some cells of one workload have different instances, and are not ranked together.");
    }
    List<RecordedRunSection> runs = RecordedRunSection.in(results);
    runs.forEach(
        run ->
            run.warnings()
                .forEach(
                    warning ->
                        warnings.add((runs.size() > 1 ? run.label() + ": " : "") + warning)));

    return warnings;
  }

  /** What casts doubt on the times as a whole. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (isQuick()) {
      doubts.add(
          "This is a quick run, with short warm-up and measurement: don't publish its times.");
    }
    long unsettled =
        results.cells().stream()
            .filter(cell -> cell.text("settled").equalsIgnoreCase("false"))
            .count();
    if (unsettled > 0) {
      doubts.add(
          "In "
              + unsettled
              + " of "
              + results.cells().size()
              + " cells the times had not settled when the warm-up ended, so they may be too high;"
              + " see 'settled' in timings.csv.");
    }
    // Nothing else would show a child that solves before it says that it is ready.
    results.cells().stream()
        .filter(cell -> cell.number("transfer_ms") > 1 + cell.number("solve_ms"))
        .map(cell -> cell.text("solver"))
        .distinct()
        .forEach(
            solver ->
                doubts.add(
                    solver
                        + " spent longer outside the clock than on it, in some cells. That is fair"
                        + " only for moving data and for a modelling layer; see 'transfer_ms' in"
                        + " timings.csv."));
    int planned =
        results.environments().stream()
            .mapToInt(json -> json.path("campaign").path("cells").asInt())
            .sum();
    if (planned > results.cells().size()) {
      doubts.add(
          "Only "
              + results.cells().size()
              + " of "
              + planned
              + " cells are done; the same bench command resumes, under the build that began it.");
    }
    for (List<SavedRow> cells :
        SavedRow.group(
                results.cells().stream().filter(cell -> cell.number("reference_ms") > 0).toList(),
                cell -> cell.key("run", "host"))
            .values()) {
      TimeSpread spread =
          TimeSpread.of(cells.stream().mapToDouble(cell -> cell.number("reference_ms")));
      double least =
          cells.stream().mapToDouble(cell -> cell.number("reference_ms")).min().orElseThrow();
      if (spread.max() > DRIFT * least) {
        doubts.add(
            "The speed of "
                + cells.get(0).text("host")
                + " drifted: a fixed reference workload took from "
                + Digits.significant(least)
                + " to "
                + Digits.significant(spread.max())
                + " ms, with a median of "
                + Digits.significant(spread.median())
                + ". Cells measured far apart may differ by as much; see reference_ms in"
                + " timings.csv.");
      }
    }
    return doubts;
  }

  private String failure(SavedRow cell) {
    String reason = cell.text("reason").isEmpty() ? "" : " (" + cell.text("reason") + ")";
    return switch (cell.text("status")) {
      case CellTiming.UNAVAILABLE -> cell.text("solver") + " is unavailable" + reason + ".";
      case CellTiming.NOT_RECORDED ->
          cell.text("workload") + " could not be recorded" + reason + ".";
      default ->
          cell.solverLabel()
              + " has no time for "
              + cell.text("problem")
              + (results.varies("workload") ? " on " + new WorkloadWords(results).of(cell) : "")
              + results.atTolerance(cell)
              + ": "
              + cell.text("status")
              + reason
              + "; see jmh/"
              + cell.text("cell")
              + ".log.";
    };
  }
}
