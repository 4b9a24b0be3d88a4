package org.feederbench.internal.feeders.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.IdleFeeder;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  @ParameterizedTest
  @ValueSource(ints = {10, 56, 1000, 10_000})
  void theFixedLoadsAloneKeepTheLimitsAndOnlyJust(int buses) {
    Scenario scenario = ScenarioGenerator.generate(buses, 5, 2, 7);
    double lowest =
        IntStream.range(0, 48)
            .mapToDouble(
                step ->
                    PowerFlow.solve(scenario.feeder(), 1, scenario.fixedDraws(step))
                        .orElseThrow()
                        .lowestVoltage())
            .min()
            .orElseThrow();
    assertThat(scenario.feeder().size()).isEqualTo(buses);
    assertThat(lowest).isBetween(0.955, 0.9551);
    assertThat(scenario.batteries())
        .hasSize((int) Math.round(Math.sqrt(buses)))
        .extracting(Battery::bus)
        .doesNotHaveDuplicates();
  }

  @Test
  void theSeedDecidesEverythingAndTheRateOnlyTheRequests() {
    Scenario scenario = ScenarioGenerator.generate(100, 5, 2, 1);
    Scenario busier = ScenarioGenerator.generate(100, 10, 8, 1);
    assertThat(ScenarioGenerator.generate(100, 5, 2, 1).requests()).isEqualTo(scenario.requests());
    assertThat(busier.feeder())
        .isEqualTo(scenario.feeder())
        .isNotEqualTo(FeederGenerator.generate(100, 2));
    assertThat(busier.batteries()).isEqualTo(scenario.batteries());
    assertThat(busier.capacitors()).isEqualTo(scenario.capacitors());
  }

  @Test
  void arrivalsArePoissonAndOfBothKinds() {
    var requests =
        ScenarioGenerator.generate(FeederReader.read("baran33"), 5, 40, 100.5, 3).requests();
    var counts =
        IntStream.rangeClosed(1, 200)
            .mapToDouble(
                step -> requests.stream().filter(request -> request.arrival() == step).count())
            .toArray();
    double mean = Arrays.stream(counts).average().orElseThrow();
    assertThat(mean).isCloseTo(20, within(1.0));
    assertThat(
            Arrays.stream(counts)
                .map(count -> (count - mean) * (count - mean))
                .average()
                .orElseThrow())
        .isCloseTo(20, within(6.0));
    assertThat(requests.stream().filter(Deferrable.class::isInstance).count())
        .isBetween(1850L, 2150L);
  }

  @Test
  void ratingsAndPvAreAddedToTheSameScenario() {
    Feeder feeder = FeederGenerator.generate(60, 3);
    Scenario plain = ScenarioGenerator.generate(feeder, 5, 2, 12, 3);
    Scenario equipped =
        ScenarioGenerator.generate(feeder, new Equipment(true, 1.5, 0), 5, 2, 12, 3);
    assertThat(equipped.requests()).isEqualTo(plain.requests());
    assertThat(equipped.enforcesRatings()).isTrue();
    assertThat(equipped.feeder().lines()).allMatch(Line::isRated);
    assertThat(new IdleFeeder(equipped.withPv(List.of())).worstShare())
        .isCloseTo(0.8, within(1e-9));
    double peak = plain.loadScale() * feeder.buses().stream().mapToDouble(Bus::p).sum();
    assertThat(equipped.inverters().stream().mapToDouble(PvPlant::rating).sum())
        .isCloseTo(1.5 * peak, within(1e-9));
  }
}
