package org.feederbench.internal.feeders.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.IdleFeeder;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.tables.FeederKeys;
import org.feederbench.internal.feeders.template.ScenarioTemplate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatingsAndInvertersTest {
  private static final String CASE =
      """
      mpc.baseMVA = 10;
      mpc.bus = [1 3 0 0 0 0 1 1 0 20; 2 1 0.3 0.4 0 0 1 1 0 0.4; 3 1 0 0 0 0 1 1 0 0];
      mpc.gen = [1 0 0 0 0 1 1 1; 3 0.2 0.05 0 0 1 1 1];
      mpc.branch = [%s; 2 3 0.01 0.01 0 0 0 0 0 0 1];
      """;
  private static final String PLAIN = "1 2 0.01 0.02 0 0.63 0 0 0 0 1";

  @TempDir Path folder;

  private Scenario read(String branches, String... settings) throws IOException {
    Files.writeString(folder.resolve("c.m"), CASE.formatted(branches));
    Path file = Files.writeString(folder.resolve("s.yaml"), "format: 1\nfeeder: c.m\n");
    return ScenarioReader.read(file.toString(), List.of(settings));
  }

  private double rating(String branches, String... settings) throws IOException {
    return read(branches, settings).feeder().lines().get(0).rating();
  }

  @Test
  void rateAIsTheCurrentAtOnePerUnitAndZeroIsNone() throws IOException {
    assertThat(read(PLAIN).feeder().lines())
        .extracting(Line::rating)
        .containsExactly(0.63, Line.UNRATED);
    assertThat(read(PLAIN).enforcesRatings()).isFalse();
    assertThat(read(PLAIN, "ratings.enforce=true").enforcesRatings()).isTrue();
  }

  @Test
  void aDoubleCircuitIsFullWhenEitherLineIs() throws IOException {
    // The first carries three quarters of the current.
    assertThat(rating("1 2 0.01 0.02 0 0.6 0 0 0 0 1; 2 1 0.03 0.06 0 0.6 0 0 0 0 1"))
        .isCloseTo(0.8, within(1e-12));
    assertThat(rating("1 2 0.01 0.02 0 0 0 0 0 0 1; 2 1 0.03 0.06 0 0.6 0 0 0 0 1"))
        .isCloseTo(2.4, within(1e-12));
  }

  @Test
  void aRatingFollowsItsImpedanceAcrossATap() throws IOException {
    assertThat(rating("2 1 0.01 0.02 0 0.63 0 0 1.05 0 1")).isCloseTo(0.6, within(1e-12));
  }

  @Test
  void theScenarioReplacesAndScalesRatingsAtTheVoltageOfTheToBus() throws IOException {
    assertThat(rating(PLAIN, "ratings.scale=2")).isEqualTo(1.26);
    assertThat(rating(PLAIN, "ratings={scale: 2, lines: [{from: 1, to: 2, max_a: 1000}]}"))
        .isCloseTo(2 * 0.69282, within(1e-5));
    assertThat(rating(PLAIN, "ratings.lines=[{from: 2, to: 1, max_a: 20}]"))
        .isCloseTo(0.69282, within(1e-5));
    assertThat(rating(PLAIN, "ratings.lines=[{from: 2, to: 1, max_mva: 0.4}]")).isEqualTo(0.4);
  }

  @Test
  void linesCsvTakesAmperesAndEmptyCells() throws IOException {
    Files.writeString(
        folder.resolve("buses.csv"), "bus,base_kv,p_kw,q_kvar\ns,10,0,0\na,10,300,400\nb,10,0,0\n");
    Files.writeString(
        folder.resolve("lines.csv"), "from,to,r_ohm,x_ohm,max_a\ns,a,0,0,50\na,b,1,1,\n");
    Feeder feeder = FeederReader.read(folder);
    assertThat(feeder.lines().get(1).isRated()).isFalse();
    // 500 kVA at 10 kV is 28.87 A.
    assertThat(
            PowerFlow.solve(feeder, 1, new Draws(feeder, 1))
                .orElseThrow()
                .worstLoading()
                .orElseThrow()
                .percent())
        .isCloseTo(57.735, within(1e-3));
    Files.writeString(
        folder.resolve("lines.csv"), "from,to,r_ohm,x_ohm,max_a\ns,a,0,0,0\na,b,1,1,\n");
    assertThatThrownBy(() -> FeederReader.read(folder))
        .hasMessageContaining("max_a")
        .hasMessageContaining("empty for no rating");
  }

  @Test
  void theFilesGeneratorsBecomePlants() throws IOException {
    Scenario curtailed = read(PLAIN, "inverters.curtail=true");
    assertThat(curtailed.pv()).containsExactly(new PvPlant(2, 0.2, true, PvPlant.NO_KVA, true));
    assertThat(curtailed.fixedDraws(0).real(2)).isEqualTo(-0.2);
    assertThat(curtailed.fixedDraws(0).reactive(2)).isEqualTo(-0.05);
    Scenario sunlit = read(PLAIN, "inverters.kva_ratio=1.5", "generation=pv");
    assertThat(sunlit.pv()).containsExactly(new PvPlant(2, 0.2, false, 0.2 * 1.5, false));
    assertThat(sunlit.fixedDraws(0).real(2)).isZero();
    assertThat(sunlit.fixedDraws(0).reactive(2)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ratings.lines=[{from: 1, to: 3, max_a: 5}]    | no closed line joins '1' and '3'
          ratings.lines=[{from: 2, to: 3, max_a: 5}]    | no base voltage
          ratings.lines=[{from: 1, to: 2, max_a: 0}]    | above 0
          ratings.lines=[{from: 1, to: 2}]              | a value is missing
          ratings.lines=[{from: 1, to: 2, max_a: 5}, {from: 2, to: 1, max_a: 5}] | rated twice
          ratings.enforced=true                         | enforce
          ratings=true                                  | expected keys
          ratings.scale=0                               | above 0
          network=dc                                    | linear
          weights.curtailment=-1                        | 0 or more
          pv=[{bus: 2, kw: 100, kva: 50}]               | more than its inverter's 50 kVA
          inverters.kva_ratio=0.9                       | more than its inverter's 180 kVA
          """)
  void badKeysAreRefusedByName(String setting, String cause) {
    assertThatThrownBy(() -> read(PLAIN, setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--set")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2 0.01 0.02 0 0.63 0 0 0 0 1  | load_scale: 1
          1 2 0.01 0.02 0 0.3 0 0 0 0 1   | load_scale: 0.7
          1 2 0.01 0.02 0 0.1 0 0 0 0 1   | inverters: {curtail: true}
          1 2 0.01 0.02 0 0.001 0 0 0 0 1 | scale: 390
          """)
  void aTemplateEnforcesRatingsThatItsFixedDrawsKeep(String branch, String expected)
      throws IOException {
    Path feeder = Files.writeString(folder.resolve("c.m"), CASE.formatted(branch));
    Path file = folder.resolve("t.yaml");
    var template =
        ScenarioTemplate.of(
            new ScenarioTemplate.Inputs(
                feeder.toString(),
                FeederKeys.NONE,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                "",
                "",
                List.of()),
            file);
    assertThat(template.scenario()).contains(expected);
    Files.writeString(ScenarioTemplate.requestsFile(file), template.requests());
    Scenario scenario =
        ScenarioReader.read(Files.writeString(file, template.scenario()).toString(), List.of());
    assertThat(scenario.enforcesRatings()).isTrue();
    assertThat(new IdleFeeder(scenario.withPv(List.of())).worstShare()).isBetween(0.3, 0.95);
  }
}
