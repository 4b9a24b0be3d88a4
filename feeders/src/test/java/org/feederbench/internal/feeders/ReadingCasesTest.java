package org.feederbench.internal.feeders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.TextFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files that are easy to misread, each with its right reading. */
class ReadingCasesTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs").toAbsolutePath();

  @TempDir Path folder;
  private TestScenarios files;

  @BeforeEach
  void inTheFolder() {
    files = new TestScenarios(folder);
  }

  private static Scenario scenario(String name) {
    return Notes.during(
        unused -> {}, () -> ScenarioReader.read(INPUTS.resolve(name).toString(), List.of()));
  }

  /** Each buys one MWh from 6:00 to 7:00. */
  @ParameterizedTest
  @CsvSource({
    "price-cents, 65",
    "price-unit-column, 65",
    "ercot-hour-ending, 65",
    "aemo-interval-end, 300",
    "nordpool-cet, 55"
  })
  void thePriceAtSixIsTheMarkets(String name, double price) {
    assertThat(scenario(name + "/scenario.yaml").price(6)).isCloseTo(price, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "aemo-interval-end/prices.csv, RRP, 2025-06-14 00:00+10:00, 20",
    "price-components.csv, total_lmp_da, 2025-01-13 00:00-05:00, 30.5",
    "hour-ranges.csv, DK1, 2021-01-13 00:00+01:00, 30.5"
  })
  void initFindsThePriceAndLocalMidnight(String name, String column, String start, double price)
      throws IOException {
    Scenario scenario = files.init("small12", INPUTS.resolve(name), null, null);
    assertThat(scenario.profiles().readings().get(0).column()).isEqualTo(column);
    assertThat(scenario.profiles().readings().get(0).firstInterval()).startsWith(start);
    assertThat(scenario.price(0)).isEqualTo(price);
  }

  @Test
  void aClockInTheMiddleOfANameCounts() {
    assertThat(scenario("utc-header/scenario.yaml").requests())
        .extracting(Request::arrivalHours)
        .containsExactly(4.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"both", "date", "time"})
  void aDateAndATimeAreOneMoment(String name) {
    assertThat(TestScenarios.stays(scenario("date-and-time/" + name + ".yaml")))
        .containsExactly(22, 60, 20, 9, 30, 10);
  }

  @ParameterizedTest
  @CsvSource({"acn-sessions.json, 30, 10.5", "spelled-out-dates.csv, 32, 10"})
  void initReadsSpelledOutDatesOnTheLocalClock(String name, double departure, double kwh)
      throws IOException {
    assertThat(TestScenarios.stays(files.init("small12", null, INPUTS.resolve(name), null)))
        .containsExactly(new double[] {8, departure, kwh}, within(1e-9));
  }

  @Test
  void aBusWithAPointIsTheWholeNumberUnlessOneHasThatName() {
    Scenario scenario = scenario("bus-with-point/scenario.yaml");
    assertThat(scenario.feeder().busName(scenario.requests().get(0).bus())).isEqualTo("5");
    assertThat(new Field("", "5.0").bus(Map.of("5", 1, "5.0", 2))).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-table-feeder.csv", "feeder-without-kv"})
  void aPrintedFeederTakesItsBaseVoltageFromAKey(String name) {
    Feeder feeder = files.feeder(INPUTS.resolve(name), "base_kv: 12.66");
    assertThat(feeder.size()).isEqualTo(3);
    assertThat(feeder.buses().stream().mapToDouble(Bus::p).sum()).isCloseTo(0.19, within(1e-12));
    assertThatThrownBy(() -> files.feeder(INPUTS.resolve(name), null))
        .hasMessageContaining("--base-kv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unused_gencost.m", "unused_variable.m", "gbk_comment.m"})
  void whatAMatpowerCaseDoesNotNeedIsNoObstacle(String name) {
    assertThat(TestScenarios.flow(files.feeder(INPUTS.resolve(name), null)).lowestVoltage())
        .isCloseTo(0.996985, within(5e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "asymmetric-load, 15.091, 0.993944, are summed",
    "enforced-limits, -989.4, 1.012812, held to their limits"
  })
  void aPandapowerNetworkHasPandapowersResult(
      String name, double importKw, double voltage, String note) {
    PowerFlow flow = TestScenarios.flow(files.feeder(INPUTS.resolve(name + ".json.gz"), null));
    assertThat(1000 * flow.imported()).isCloseTo(importKw, withinPercentage(0.01));
    assertThat(flow.voltage(1)).isCloseTo(voltage, within(5e-7));
    assertThat(files.notes()).anyMatch(any -> any.contains(note));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"ac\": false",
        "\"mode\": \"opf\"",
        "\"tdpf\": true",
        "\"trafo_model\": \"L\"",
        "\"new_option\": 1"
      })
  void aStoredOptionThatWeCannotFollowIsRefused(String option) throws IOException {
    String text =
        TextFile.read(INPUTS.resolve("enforced-limits.json.gz"))
            .replace("\"enforce_p_lims\"", option + ", \"enforce_p_lims\"");
    Path file = Files.writeString(folder.resolve("n.json"), text);
    assertThatThrownBy(() -> files.feeder(file, null))
        .hasMessageContaining("the option " + option.split("\"")[1]);
  }
}
