package org.feederbench.internal.results.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.feederbench.internal.results.output.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class StatisticsTest {
  static SavedRow cell(String solver, int buses, double millis) {
    var cells =
        new HashMap<>(
            Map.of(
                "problem",
                "stage2",
                "start",
                "cold",
                "threads",
                "1",
                "horizon_steps",
                "10",
                "request_rate_per_h",
                "2.0",
                "instances",
                "1",
                "forks",
                "3",
                "time_limit_s",
                "0.99",
                "reference_ms",
                "5"));
    cells.putAll(
        Map.of(
            "solver",
            solver,
            "buses",
            "" + buses,
            "workload",
            "w" + buses,
            "status",
            millis > 0 ? "ok" : "wrong_answer",
            "mean_ms",
            millis > 0 ? "" + millis : "",
            "ci_ms",
            millis > 0 ? "" + millis / 20 : ""));
    return new SavedRow(cells);
  }

  static SavedResults results(SavedRow... cells) {
    return new SavedResults(List.of(cells), List.of(), List.of(Json.document()));
  }

  static List<String> column(Table table, String name) {
    return table.column(name).asStringColumn().asList();
  }

  @Test
  void exponentsAreThoseOfThePowerLaw() {
    Table table =
        Scaling.section(
                results(
                    Stream.of(10, 100, 1000)
                        .map(
                            buses ->
                                cell("ipm", buses, Math.pow(buses, 1.5))
                                    .with("iterations", "" + Math.sqrt(buses))
                                    .with("peak_mb", "" + buses * buses))
                        .toArray(SavedRow[]::new)))
            .table();
    assertThat(Stream.of("time", "per iteration", "memory").map(name -> table.getString(0, name)))
        .containsExactly("1.50 (0.00)", "1.00 (0.00)", "2.00 (0.00)");
  }

  @Test
  void aFailureIsCountedAtTheLimitAndNeverRanked() {
    SavedResults results =
        results(
            cell("ipm", 10, 30), cell("ecos", 10, 0), cell("ipm", 20, 150), cell("ecos", 20, 30));
    Table table = Rankings.section(results).table();
    // √(40 · 160) − 10 and √(1000 · 40) − 10.
    assertThat(column(table, "mean ms")).containsExactly("70.0", "190");
    assertThat(column(table, "failures")).containsExactly("0", "1");
    RankingGroup group = RankingGroup.in(results).get(0);
    assertThat(group.ratios(0)).containsExactly(1, 5);
    assertThat(Rankings.profile(group).series().get(1).line())
        .last()
        .extracting(Plot.Point::y)
        .isEqualTo(0.5);
  }

  @Test
  void theSpeedUpIsOverTheFastestRightAnswerOfAnotherBackend() {
    Table table =
        new SpeedUps(
                results(
                    cell("ipm", 10, 1),
                    cell("ipm-general", 10, 1.5),
                    cell("ecos", 10, 2),
                    cell("scs", 10, 9),
                    cell("ipm", 20, 1),
                    cell("ecos", 20, 0),
                    cell("scs", 20, 8)),
                "")
            .summary()
            .table();
    assertThat(Stream.of("count", "geometric mean", "least").map(name -> table.getString(0, name)))
        .containsExactly("2", "4.00", "2.00");
    assertThat(column(table, "solver")).containsExactly("ipm", "ipm-general", "ecos", "scs");
  }

  @Test
  void aChosenBaselineHoldsForEverySolver() {
    Table table =
        new SpeedUps(results(cell("ipm", 10, 1), cell("ecos", 10, 4), cell("scs", 10, 16)), "ecos")
            .cells()
            .table();
    assertThat(column(table, "solver")).containsExactly("ipm", "scs");
    assertThat(column(table, "speed-up")).extracting(Double::valueOf).containsExactly(4.0, 0.25);
  }

  @Test
  void aLooseFitIsNotPrinted() {
    assertThat(
            Scaling.section(results(cell("ipm", 10, 1), cell("ipm", 20, 9), cell("ipm", 40, 2)))
                .table()
                .getString(0, "time"))
        .isEqualTo("too loose");
    assertThat(
            Scaling.section(results(cell("ipm", 10, 1), cell("ipm", 20, 9)))
                .table()
                .getString(0, "time"))
        .isEqualTo("-");
  }

  @Test
  void timingsHaveAColumnForEachSolverAndWorkloadsThatLookAlikeAreToldApart() {
    UnaryOperator<SavedRow> generated =
        cell -> cell.with("feeder", "generated" + cell.text("buses"));
    Table table =
        new CellTables(
                results(
                    Stream.of(
                            cell("ipm", 10, 20),
                            cell("ecos", 10, 0),
                            cell("ipm", 20, 40),
                            cell("ipm", 20, 60).with("workload", "other"))
                        .map(generated)
                        .toArray(SavedRow[]::new)))
            .bySolver();
    assertThat(column(table, "workload"))
        .containsExactly("generated", "generated [w20]", "generated [other]");
    assertThat(column(table, "ipm")).containsExactly("20.0 ± 1.0", "40.0 ± 2.0", "60.0 ± 3.0");
    assertThat(column(table, "ecos")).containsExactly("wrong answer", "", "");
  }

  @Test
  void timeIsPlottedAgainstTheErrorReached() {
    SavedRow tight =
        cell("scs", 10, 80)
            .with("tolerance", "1e-8")
            .with("residual", "1e-9")
            .with("objective_error", "3e-8");
    SavedRow loose =
        cell("scs", 10, 20)
            .with("tolerance", "1e-4")
            .with("residual", "2e-4")
            .with("objective_error", "1e-5");
    assertThat(
            TimeAgainstAccuracy.section(results(loose, tight))
                .plots()
                .get(0)
                .series()
                .get(0)
                .marks())
        .containsExactly(new Plot.Point(3e-8, 80, 4), new Plot.Point(2e-4, 20, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "200, 10, 5, slower",
    "50, 2, 5, faster",
    "107, 0.1, 5, no_change",
    "200, 300, 5, inconclusive",
    "1600, 6000, 5, inconclusive",
    "200, 10, 10, inconclusive",
    "0, 0, 5, now_fails"
  })
  void aVerdictNeedsMoreThanTheNoise(double millis, double ci, double reference, String verdict) {
    var comparison =
        new Comparison(
            results(cell("ipm", 10, 100).with("ci_ms", "1")),
            results(
                cell("ipm", 10, millis)
                    .with("ci_ms", "" + ci)
                    .with("reference_ms", "" + reference)));
    assertThat(column(comparison.full(), "verdict")).containsExactly(verdict);
    assertThat(comparison.foundSlowDown()).isEqualTo(verdict.matches("slower|now_fails"));
  }

  @Test
  void theRatiosIntervalIsWelchs() {
    // Equal relative errors of 0.1 over 3 forks each give 4 degrees of freedom, and t = 2.776445.
    var ratio = new Estimate(20, 2 * 4.302653, 3).over(new Estimate(10, 4.302653, 3), 0.95);
    assertThat(ratio.high()).isCloseTo(2 * Math.exp(2.776445 * 0.1 * Math.sqrt(2)), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"5.5, false", "7, true"})
  void driftIsFlagged(String reference, boolean flagged) {
    assertThat(
            new Caveats(
                    results(cell("ipm", 10, 1), cell("ipm", 20, 2).with("reference_ms", reference)))
                .doubts().stream().anyMatch(doubt -> doubt.contains("drifted")))
        .isEqualTo(flagged);
  }
}
