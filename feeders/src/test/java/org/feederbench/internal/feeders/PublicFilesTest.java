package org.feederbench.internal.feeders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.feederbench.internal.feeders.TestScenarios.OUTSIDE;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public feeders, prices and charging records, which we don't ship. Skipped without them. */
class PublicFilesTest {
  @TempDir Path folder;
  private TestScenarios files;

  @BeforeEach
  void inTheFolder() {
    files = new TestScenarios(folder);
  }

  @BeforeAll
  static void needTheFiles() {
    assumeTrue(Files.isDirectory(OUTSIDE));
  }

  @ParameterizedTest
  @CsvSource({
    "matpower/case33bw.m, 202.677, 0.913090,",
    "matpower/case69.m, 224.992, 0.909188,",
    "matpower/case141.m, 632.696, 0.927862,",
    "matpower/case85.m, 299.307, 0.873890,",
    "matpower/case15nbr.m, 41.610, 0.962085,",
    "matpower/case533mt_hi.m, 175.124, 0.958748,",
    "matpower/case1197.m, 54.835, 0.922502,",
    "pandapower/case33bw.json, 202.677, 0.913090,",
    "matpower/case123.m, 186.356, 0.886297,",
    "tables, 701.479, 0.896756, 'base_kv: 11, impedance: ohm, power: kw'"
  })
  void aFeederHasItsKnownLossesAndVoltage(String file, double lossKw, double lowest, String keys) {
    PowerFlow flow = TestScenarios.flow(files.feeder(OUTSIDE.resolve(file), keys));
    assertThat(1000 * flow.loss()).isCloseTo(lossKw, within(5e-4));
    assertThat(flow.lowestVoltage()).isCloseTo(lowest, within(5e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "matpower/case4_dist.m, generator at bus 400",
    "matpower/case9.m, branch 9-4 closes a loop with branch 8-9",
    "tables, --impedance"
  })
  void whatIsLackingIsNamed(String file, String cause) {
    assertThatThrownBy(() -> files.feeder(OUTSIDE.resolve(file), null)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "smard_2024_spring, , 2024-03-31, 75.70 66.71 64.98",
    "entsoe_de_lu_2024, , 2024-03-31, 75.70 66.71 64.98",
    "smard_2024_autumn, Deutschland, 2024-10-13, 0 -0.01",
    "smard_2024_autumn, Deutschland, 2024-10-27, 92.22 84.00 82.23 80.43 79.41",
    "smard_2022_week1, Dänemark 2, 2022-01-01, 46.6 41.33",
    "nordpool_2019, SYS, 2019-03-31, 35.26 33.91 34.12",
    "pjm_2025, , , 21.024537 20.552743"
  })
  void pricesAreThoseOfTheExport(String file, String column, String day, String hourly)
      throws IOException {
    Scenario scenario =
        files.init(
            "small12",
            OUTSIDE.resolve("prices/" + file + ".csv"),
            null,
            day,
            Stream.ofNullable(column)
                .map(name -> "series.price.column=" + name)
                .toArray(String[]::new));
    double[] prices = Stream.of(hourly.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(
            IntStream.range(0, prices.length)
                .mapToDouble(hour -> scenario.price(2 * hour))
                .toArray())
        .containsExactly(prices, within(1e-9));
  }

  @Test
  void aHalfHourAtAemoIsTheMeanOfTheSixRowsThatEndInIt() throws IOException {
    Path file = OUTSIDE.resolve("prices/aemo_2024.csv");
    List<String> rows = Files.readAllLines(file);
    Scenario scenario = files.init("small12", file, null, null);
    for (int step = 0; step < 48; step++) {
      double mean =
          rows.subList(1 + 6 * step, 7 + 6 * step).stream()
              .mapToDouble(row -> Double.parseDouble(row.split(",")[3]))
              .average()
              .orElseThrow();
      assertThat(scenario.price(step)).isCloseTo(mean, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "acn_jpl_2019, 2019-09-01, 10.535278, 8.755",
    "norway_dataset1, 2018-12-21, 11.55, 29.87"
  })
  void theFirstUsableRecordIsTheFirstRequest(String file, String day, double arrival, double kwh)
      throws IOException {
    double[] stays =
        TestScenarios.stays(
            files.init("baran33", null, OUTSIDE.resolve("charging/" + file + ".csv"), day));
    assertThat(new double[] {stays[0], stays[2]})
        .containsExactly(new double[] {arrival, kwh}, within(1e-6));
    assertThat(files.notes()).anyMatch(note -> note.contains("of 500 charging records are used"));
  }
}
