package org.feederbench.internal.feeders.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.feeders.scenario.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioReaderTest {
  private static final String HEADER =
      "id,kind,bus,arrival_h,power_kw,departure_h,energy_kwh,duration_h,max_delay_h,shape\n";

  @TempDir Path folder;

  private Scenario read(String yaml, String... settings) throws IOException {
    Path file =
        Files.writeString(folder.resolve("mine.yaml"), "format: 1\nfeeder: small12\n" + yaml);
    return ScenarioReader.read(file.toString(), List.of(settings));
  }

  private Request request(String row, String... settings) throws IOException {
    Files.writeString(folder.resolve("r.csv"), HEADER + row);
    return read("requests: r.csv", settings).requests().get(0);
  }

  private Scenario withProfile(String rows, String... settings) throws IOException {
    Files.writeString(folder.resolve("p.csv"), "hour,load,pv,price\n" + rows);
    return read("profiles: p.csv", settings);
  }

  @Test
  void aCaseKeepsItsSourcesAndGeneratorsUnlessTheScenarioSaysOtherwise() throws IOException {
    String feeder =
        "feeder="
            + Files.writeString(
                folder.resolve("two.m"),
                """
                mpc.baseMVA = 1;
                mpc.bus = [1 3 0 0 0 0 1 1 0; 2 3 0 0 0 0 1 1 0; 3 1 0 0 0 0 1 1 0];
                mpc.gen = [1 0 0 0 0 1.04 1 1; 2 0 0 0 0 0.98 1 1; 3 0.5 0.1 0 0 1 1 1];
                mpc.branch = [2 3 0.01 0.01 0 0 0 0 0 0 1];
                """);
    var own = read("load_scale: 0", feeder);
    assertThat(own.feeder().sourceVoltage(1, own.voltages().substation()))
        .isCloseTo(0.98, within(1e-15));
    assertThat(own.fixedDraws(0).real(2)).isEqualTo(-0.5);
    var set = read("voltage: {substation: 1.01}\ngeneration: pv", feeder);
    assertThat(set.feeder().sourceVoltage(1, set.voltages().substation())).isEqualTo(1.01);
    assertThat(set.pv()).containsExactly(new PvPlant(2, 0.5));
    assertThat(List.of(set.fixedDraws(0).real(2), set.fixedDraws(0).reactive(2)))
        .containsExactly(0.0, -0.1);
  }

  @Test
  void everyBundledScenarioLoads() {
    assertThat(Bundled.scenarios())
        .containsExactly(
            "congested", "curtailed", "export-limit", "loose", "paper", "rated", "small", "solar");
    Bundled.scenarios()
        .forEach(name -> assertThat(ScenarioReader.read(name, List.of()).requests()).isNotEmpty());
  }

  @Test
  void hasTheDocumentedDefaults() throws IOException {
    var scenario = read("");
    assertThat(scenario.clock()).isEqualTo(new Clock(0.5, 48, 10, 48));
    assertThat(scenario.voltages()).isEqualTo(new Voltages(1, 1, 0.95, 1.05));
    assertThat(scenario.weights()).isEqualTo(new Weights(1, 1, 0, 10, 0));
    assertThat(List.of(scenario.loadScale(), scenario.chargingEfficiency(), scenario.price(0)))
        .containsExactly(1.0, 0.9, 125.97);
  }

  @Test
  void settingsChangeOneKeyAndLeaveItsSiblings() {
    var scenario =
        ScenarioReader.read(
            "paper",
            List.of(
                "weights.loss=1",
                "capacitors.1.min_kvar=-50",
                "batteries=[{bus: 3, kw: 5, kwh: 8}]",
                "requests=null"));
    assertThat(scenario.weights()).isEqualTo(new Weights(1, 1, 0, 10, 1));
    assertThat(scenario.capacitors().get(1)).isEqualTo(new Capacitor(20, -0.05, 0.15));
    assertThat(scenario.batteries()).containsExactly(new Battery(2, 0.005, 0, 0.008));
    assertThat(scenario.requests()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          horizon: 3                              | line 3, key horizon           | did you mean 'horizon_hours'
          weights: {los: 1}                       | line 3, key weights.los       | did you mean 'loss'
          weights: {control: 0}                   | key weights.control           | above 0
          weights: 3                              | key weights                   | expected keys
          horizon_hours: 1.2                      | key horizon_hours             | whole number of 30-minute steps
          horizon_hours: 24                       | key horizon_hours             | shorter than reference_hours
          duration_hours: 1e9                     | key duration_hours            | limit of 100000 steps
          load_scale: .nan                        | key load_scale                | not a finite number
          load_scale:                             | key load_scale                | missing
          load_scale: [1]                         | key load_scale                | single value
          feeder: sce56                           | line 3, key feeder            | repeated
          terminal: papers                        | key terminal                  | did you mean 'paper'
          voltage: {min: 1.1}                     | key voltage.max (by default)  | above voltage.min
          charging_efficiency: 90                 | key charging_efficiency       | at most 1
          pv: [{bus: z, kw: 1}]                   | key pv.0.bus                  | unknown bus 'z'
          pv: {bus: a, kw: 1}                     | key pv                        | expected a list
          capacitors: [{bus: a}]                  | line 3, key capacitors.0.kvar | missing
          batteries: [&b {bus: a, kw: 1, kwh: 1}, *b] | key batteries.1.bus       | has a battery already
          requests: gone.csv                      | key requests                  | there is no file
          reference_hours: 12                     | key reference_hours           | hour 12 differs from hour 0
          pv: [                                   | line 3                        | not valid YAML
          """)
  void refusesABadScenario(String yaml, String place, String cause) {
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mine.yaml", place + ":", cause);
  }

  @ParameterizedTest
  @CsvSource({
    "format=2, reads format 1",
    "weights, KEY=VALUE",
    "weights.los=1, 'did you mean'",
    "batteries.9.kw=1, list of 7",
    "load_scale.x=1, single value"
  })
  void refusesABadSetting(String setting, String cause) {
    assertThatThrownBy(() -> ScenarioReader.read("paper", List.of(setting)))
        .hasMessageContainingAll("--set " + setting, cause);
  }

  @Test
  void roundsTimesInwardsWithoutFloatingPointNoise() throws IOException {
    assertThat(request("x,shapeable,a,0.1,50,6.95,130"))
        .isEqualTo(new Shapeable("x", 1, 0.1, 1, 13, 0.05, 0.13));
    assertThat(request("x,SHAPEABLE,a,1.1,50,2.3,1", "step_minutes=6"))
        .isEqualTo(new Shapeable("x", 1, 1.1, 11, 23, 0.05, 0.001));
  }

  @ParameterizedTest
  @CsvSource({"2.75, 2.5, 4", "2.6, 0.1, 0", "1, 1e9, 9"})
  void countsTheGreatestDelayFromTheRoundedArrival(String arrival, String delay, int steps)
      throws IOException {
    assertThat(((Deferrable) request("x,deferrable,a," + arrival + ",1,,,1," + delay)).maxDelay())
        .isEqualTo(steps);
  }

  @Test
  void averagesAShapeOverTheRoundedDuration() throws IOException {
    assertThat(((Deferrable) request("x,deferrable,a,0,1000,,,1.25,0,1|0.5")).profile())
        .containsExactly(1.0, 0.75, 0.5);
    assertThat(((Deferrable) request("x,deferrable,a,0,1000,,,3.5,0,1|0|0|0|0|0|0")).profile())
        .containsExactly(1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x,shapeable,a,5,50,4,10       ; departure_h ; at or after arrival_h
          x,shapeable,a,-1,50,4,10      ; arrival_h   ; from 0 to
          x,shapeable,a,1,50,4,10,2     ; duration_h  ; leave it empty
          x,deferable,a,1,50,,,1,1      ; kind        ; did you mean
          x,deferrable,a,1,50,,,0,1     ; duration_h  ; above 0
          x,deferrable,a,1,50,,,1,1,1|-1; shape       ; 0 or more
          x,deferrable,a,1,50,,,1,1,1|  ; shape       ; missing
          y,deferrable,a,1,50,,,1,1     ; id          ; repeated from row 2
          """)
  void refusesABadRequest(String row, String column, String cause) {
    assertThatThrownBy(() -> request("y,shapeable,a,0,1,1,0\n" + row))
        .hasMessageContainingAll("r.csv, row 3, column " + column, cause);
  }

  @Test
  void aStepTakesTheMeanOfARepeatingProfile() throws IOException {
    var scenario = withProfile("0,1,0,10\n0.25,1,0,30\n1,1,0,100\n");
    assertThat(IntStream.range(0, 5).mapToDouble(scenario::price).toArray())
        .containsExactly(new double[] {20, 30, 100, 55, 30}, within(1e-12));
    assertThat(withProfile("0,1,0,10\n0.125,1,0,30\n").price(3)).isEqualTo(20);
  }

  @Test
  void onlyTheLookAheadMustRepeat() throws IOException {
    String twoDays = "0,1,0,1\n24,0.5,0,1\n";
    assertThat(withProfile(twoDays, "duration_hours=19.5").loadFactor(47)).isEqualTo(1);
    assertThatThrownBy(() -> withProfile(twoDays, "duration_hours=20"))
        .hasMessageContaining("hour 24 differs from hour 0");
    assertThatThrownBy(() -> withProfile("0,1,0,1\n0,1,0,1\n"))
        .hasMessageContaining("row 3, column hour");
  }
}
