package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public feeders, prices and charging records, which we don't ship. Skipped without them. */
class PublicFilesTest {
  static final Path OUTSIDE = Path.of("../../shared/outside").toAbsolutePath().normalize();

  @TempDir Path folder;

  @BeforeAll
  static void needTheFiles() {
    assumeTrue(Files.isDirectory(OUTSIDE));
  }

  @ParameterizedTest
  @CsvSource({
    "matpower/case33bw.m, 202.677, 0.913090",
    "matpower/case69.m, 224.992, 0.909188",
    "matpower/case141.m, 632.696, 0.927862",
    "matpower/case85.m, 299.307, 0.873890",
    "matpower/case15nbr.m, 41.610, 0.962085",
    "matpower/case533mt_hi.m, 175.124, 0.958748",
    "matpower/case1197.m, 54.835, 0.922502",
    "pandapower/case33bw.json, 202.677, 0.913090"
  })
  void aFeederHasItsKnownLossesAndVoltage(String file, double lossKw, double lowest)
      throws IOException {
    JsonNode flow = Outcome.of("flow", OUTSIDE.resolve(file), "--json").json();
    assertThat(flow.get("loss_kw").asDouble()).isCloseTo(lossKw, within(5e-4));
    assertThat(flow.get("v_min").asDouble()).isCloseTo(lowest, within(5e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "case4_dist.m, generator at bus 400",
    "case9.m, branch 9-4 closes a loop with branch 8-9"
  })
  void whatTheModelLacksIsNamed(String file, String cause) {
    Outcome outcome = Outcome.of("flow", OUTSIDE.resolve("matpower").resolve(file));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"matpower/case16ci.m", "matpower/case18.m", "pandapower/mv_oberrhein.json"})
  void initGivesAnExactRunWithSeveralSourcesTapsAndShunts(String file) throws IOException {
    Outcome.of("init", OUTSIDE.resolve(file), "--out", folder, "--json").json();
    JsonNode run =
        Outcome.of(
                "simulate",
                folder.resolve("scenario.yaml"),
                "--set=step_minutes=240",
                "--set=horizon_hours=8",
                "--out",
                folder.resolve("run"),
                "--json")
            .json();
    assertThat(run.get("exact_steps").asInt()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({
    "smard_2024_spring, Deutschland, 2024-03-31, 75.70 66.71 64.98",
    "entsoe_de_lu_2024, Day-ahead, 2024-03-31, 75.70 66.71 64.98",
    "smard_2024_autumn, Deutschland, 2024-10-13, 0 -0.01",
    "smard_2024_autumn, Deutschland, 2024-10-27, 92.22 84.00 82.23 80.43 79.41",
    "smard_2022_week1, Dänemark 2, 2022-01-01, 46.6 41.33"
  })
  void pricesAreThoseOfTheExport(String file, String column, String day, String hourly)
      throws IOException {
    Outcome.of(
            "init",
            "small12",
            "--prices",
            OUTSIDE.resolve("prices/" + file + ".csv"),
            "--price-column",
            column,
            "--start",
            day,
            "--out",
            folder,
            "--json")
        .json();
    Scenario scenario = ScenarioReader.read(folder.resolve("scenario.yaml").toString(), List.of());
    double[] prices = Stream.of(hourly.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(
            IntStream.range(0, prices.length)
                .mapToDouble(hour -> scenario.price(2 * hour))
                .toArray())
        .containsExactly(prices, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "acn_jpl_2019, 2019-09-01, 10.535278, 8.755",
    "norway_dataset1, 2018-12-21, 11.55, 29.87"
  })
  void theFirstUsableRecordIsTheFirstRequest(String file, String day, double arrival, double kwh)
      throws IOException {
    Outcome.of(
            "init",
            "baran33",
            "--charging",
            OUTSIDE.resolve("charging/" + file + ".csv"),
            "--start",
            day,
            "--out",
            folder,
            "--json")
        .json();
    var first =
        (Shapeable)
            ScenarioReader.read(folder.resolve("scenario.yaml").toString(), List.of())
                .requests()
                .get(0);
    assertThat(new double[] {first.arrivalHours(), 1000 * first.energy()})
        .containsExactly(new double[] {arrival, kwh}, within(1e-6));
    assertThat(Outcome.of("check", folder.resolve("scenario.yaml")).out())
        .contains("of 500 charging records are used");
  }
}
