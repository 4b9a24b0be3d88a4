package org.feederbench.internal.results.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feederbench.internal.results.report.StatisticsTest.cell;
import static org.feederbench.internal.results.report.StatisticsTest.column;
import static org.feederbench.internal.results.report.StatisticsTest.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feederbench.internal.results.output.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

/** The figures that people quote, on noisy data, against values from SciPy's {@code stats}. */
class ReferenceStatisticsTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0.95, 12.7062047",
    "2, 0.95, 4.3026527",
    "5, 0.95, 2.5705818",
    "3.5, 0.99, 5.0857022"
  })
  void studentsQuantiles(double freedom, double confidence, double quantile) {
    assertThat(Estimate.student(freedom, confidence)).isCloseTo(quantile, within(1e-6));
  }

  @Test
  void welchsIntervalWithUnequalForksAndErrors() {
    Estimate.Ratio ratio = new Estimate(48, 6, 6).over(new Estimate(12, 0.5, 3), 0.95);
    assertThat(ratio.low()).isCloseTo(3.5307894, within(1e-6));
    assertThat(ratio.high()).isCloseTo(4.5315646, within(1e-6));
    assertThat(List.of(ratio.text(), ratio.interval())).containsExactly("4.00", "3.53 to 4.53");
  }

  @Test
  void oneForkGivesARatioButNoIntervalAndNoVerdict() {
    SavedRow single = cell("ipm", 10, 300).with("forks", "1").with("ci_ms", "");
    assertThat(single.mean().over(cell("ipm", 10, 100).mean(), 0.95).interval()).isEqualTo("-");
    Comparison comparison = new Comparison(results(cell("ipm", 10, 100)), results(single));
    assertThat(column(comparison.full(), "verdict")).containsExactly("no_interval");
    assertThat(comparison.foundSlowDown()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1, 1.2420157, 1.3606914", "4, 1.2110119, 1.3955271"})
  void aComparisonsIntervalsWidenWithItsCells(int cells, double low, double high) {
    Table table = new Comparison(run(cells, 100), run(cells, 130)).full();
    assertThat(table.doubleColumn("low").get(0)).isCloseTo(low, within(1e-6));
    assertThat(table.doubleColumn("high").get(0)).isCloseTo(high, within(1e-6));
  }

  private static SavedResults run(int cells, double millis) {
    return results(
        IntStream.rangeClosed(1, cells)
            .mapToObj(i -> cell("ipm", 10 * i, millis))
            .toArray(SavedRow[]::new));
  }

  @Test
  void anExponentAndItsIntervalLeaveOutTheCellThatFailed() {
    Section section =
        Scaling.section(
            results(
                cell("ipm", 600, 41),
                cell("ipm", 56, 3.1),
                cell("ipm", 9000, 0),
                cell("ipm", 200, 9.4),
                cell("ipm", 2000, 118)));
    // The slope is 1.045624, and half its interval 0.275969.
    assertThat(column(section.table(), "time")).containsExactly("1.05 (0.28)");
    assertThat(column(section.table(), "range")).containsExactly("56 to 2000");
    assertThat(section.plots().get(0).series().get(0).marks().get(0).bar())
        .extracting(Plot.Point::y)
        .containsExactly(3.1 - 3.1 / 20, 3.1 + 3.1 / 20);
  }

  @Test
  void otherHorizonsAreNotMixedIntoAFit() {
    Table table =
        Scaling.section(
                results(
                    cell("ipm", 10, 1),
                    cell("ipm", 40, 8),
                    cell("ipm", 160, 64),
                    cell("ipm", 90, 5).with("horizon_steps", "20")))
            .table();
    assertThat(
            table
                .where(table.stringColumn("against").isEqualTo("buses"))
                .stringColumn("time")
                .asList())
        .containsExactly("1.50 (0.00)");
  }

  /** Three solvers on two workloads of two instances each; ecos fails the second workload. */
  private static SavedResults threeSolvers() {
    Map<String, double[]> times =
        Map.of(
            "ipm",
            new double[] {2, 30, 500, 8},
            "ecos",
            new double[] {4, 15, 0, 0},
            "scs",
            new double[] {1, 60, 250, 8});
    List<SavedRow> cells = new ArrayList<>();
    List<SavedRow> solves = new ArrayList<>();
    for (int first : new int[] {0, 2}) {
      for (String solver : List.of("ipm", "ecos", "scs")) {
        double[] own = times.get(solver);
        String name = solver + first;
        cells.add(
            cell(solver, 10 + first, (own[first] + own[first + 1]) / 2)
                .with("cell", name)
                .with("instances", "2"));
        solves.add(new SavedRow(Map.of("cell", name, "mean_ms", "" + own[first])));
        solves.add(new SavedRow(Map.of("cell", name, "mean_ms", "" + own[first + 1])));
      }
    }
    return new SavedResults(cells, solves, List.of(Json.document()));
  }

  @Test
  void shiftedMeansAreOverInstancesWithFailuresAtTheTimeLimit() {
    RankingGroup group = RankingGroup.in(threeSolvers()).get(0);
    assertThat(IntStream.range(0, 3).mapToDouble(group::shiftedMean).toArray())
        .containsExactly(new double[] {35.816402, 126.778240, 33.569657}, within(1e-6));
    Table table = Rankings.section(threeSolvers()).table();
    assertThat(column(table, "mean ms")).containsExactly("33.6", "35.8", "127");
    assertThat(column(table, "over best")).containsExactly("1.00", "1.07", "-");
  }

  @Test
  void theLinearNetworkIsRankedAndAveragedApart() {
    SavedResults results =
        results(
            cell("ipm", 10, 1),
            cell("ecos", 10, 20),
            cell("ipm", 20, 6).with("network", "linear"),
            cell("ecos", 20, 4).with("network", "linear"));
    assertThat(column(Rankings.section(results).table(), "solver"))
        .containsExactly("ipm", "ecos", "ecos", "ipm");
    assertThat(column(Rankings.section(results).table(), "kind"))
        .containsExactly("structured", "general", "general", "general");
    assertThat(column(new SpeedUps(results, "ecos").summary().table(), "geometric mean"))
        .containsExactly("20.0", "0.667");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 0.25",
    "0, 1.9, 0.25",
    "0, 2, 1",
    "1, 1, 0.25",
    "1, 3.9, 0.25",
    "1, 4, 0.5",
    "1, 99, 0.5",
    "2, 1, 0.75",
    "2, 4, 1"
  })
  void aProfileIsTheShareSolvedWithinAFactorOfTheQuickest(int solver, double factor, double share) {
    Plot profile = Rankings.profile(RankingGroup.in(threeSolvers()).get(0));
    assertThat(
            profile.series().get(solver).line().stream()
                .filter(point -> point.x() <= factor)
                .mapToDouble(Plot.Point::y)
                .max())
        .hasValue(share);
  }

  @Test
  void aFailureNeverCountsAsQuickerThanARivalsSuccess() {
    Table table =
        Rankings.section(
                results(
                    cell("ipm", 10, 2490),
                    cell("ecos", 10, 0),
                    cell("ipm", 20, 90),
                    cell("ecos", 20, 90)))
            .table();
    // The limit is 990 ms, but ecos is charged ipm's 2490: both have √(2500 · 100) − 10.
    assertThat(column(table, "mean ms")).containsExactly("490", "490");
  }

  @Test
  void solversThatMetOtherInstancesAreNeitherRankedNorRivals() {
    SavedResults results =
        results(
            cell("ipm", 10, 1).with("instances_sha256", "a"),
            cell("ecos", 10, 9).with("instances_sha256", "b"));
    assertThat(RankingGroup.in(results))
        .extracting(RankingGroup::solverLabels)
        .containsExactly(List.of("ipm"), List.of("ecos"));
    assertThat(new SpeedUps(results, "").cells().table().rowCount()).isZero();
  }

  @Test
  void aWarmRunMeetsTheRivalsBetterStartAndAFailureIsCountedApart() {
    Table table =
        new SpeedUps(
                results(
                    cell("ipm", 10, 2).with("start", "warm"),
                    cell("scs", 10, 12).with("start", "warm"),
                    cell("scs", 10, 6),
                    cell("ipm", 20, 0).with("start", "warm"),
                    cell("scs", 20, 5)),
                "")
            .summary()
            .table();
    assertThat(List.of("count", "geometric mean", "failed"))
        .map(name -> table.getString(0, name))
        .containsExactly("1", "3.00", "1");
  }
}
