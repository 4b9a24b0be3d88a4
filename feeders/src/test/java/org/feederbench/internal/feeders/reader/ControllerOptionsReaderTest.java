package org.feederbench.internal.feeders.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.scenario.ControllerOptions;
import org.feederbench.internal.feeders.scenario.ForecastErrors;
import org.feederbench.internal.feeders.scenario.RealLife;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerOptionsReaderTest {
  private static Scenario small(String... settings) {
    return ScenarioReader.read("small", List.of(settings));
  }

  @Test
  void withoutTheKeysAScenarioIsThePapers() {
    assertThat(small().controllerOptions()).isEqualTo(ControllerOptions.PAPER);
  }

  @Test
  void readsEveryKey() {
    assertThat(
            small(
                    "admission=Joint",
                    "recover=TRUE",
                    "real_life={seed: 7, load_error: 0.1, pv_error: 0.2, error_hours: 3,"
                        + " unplug_probability: 0.3, unplug: [{id: r0, hour: 2.2}]}")
                .cutAfter(1)
                .controllerOptions())
        .isEqualTo(
            new ControllerOptions(true, true, new RealLife(7, 0.1, 0.2, 3, 0.3, Map.of("r0", 4))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "admission=jointly | joint",
        "recover=maybe | true",
        "real_life=true | expected keys",
        "real_life.load_eror=0.1 | load_error",
        "real_life.load_error=5 | 0.05 for 5 %",
        "real_life.seed=1.5 | whole number",
        "real_life.unplug=[{id: x, hour: 1}] | no request 'x'",
        "real_life.unplug=[{id: r0}] | missing",
        "real_life.unplug=[{id: r1, hour: 2}] | at least 2.5",
        "real_life.unplug=[{id: r0, hour: 1e14}] | below 6.5",
        "real_life.unplug=[{id: r0, hour: 1}, {id: r0, hour: 2}] | twice"
      })
  void refuses(String setting, String message) {
    assertThatThrownBy(() -> small(setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void errorsHaveTheSizeAskedForAndFollowTheSeed() {
    Scenario scenario = small("duration_hours=20000", "real_life.load_error=0.1");
    ForecastErrors errors = new ForecastErrors(scenario);
    IntToDoubleFunction factor = errors.actual().deviation().load();
    assertThat(
            Math.sqrt(
                IntStream.range(0, 40_000)
                    .mapToDouble(t -> Math.pow(factor.applyAsDouble(t) - 1, 2))
                    .average()
                    .orElseThrow()))
        .isCloseTo(0.1, within(0.003));
    assertThat(errors.expectedAt(5).deviation().load().applyAsDouble(5) - 1)
        .isCloseTo(Math.exp(-0.25) * (factor.applyAsDouble(4) - 1), within(1e-12));
    assertThat(new ForecastErrors(scenario.cutAfter(9)).actual().loadFactor(8))
        .isEqualTo(errors.actual().loadFactor(8));
    assertThat(
            new ForecastErrors(small("real_life={load_error: 0.1, seed: 2}"))
                .actual()
                .loadFactor(8))
        .isNotEqualTo(errors.actual().loadFactor(8));
    assertThat(
            new ForecastErrors(small("real_life={load_error: 0.1, error_hours: 0}"))
                .expectedAt(5)
                .loadFactor(5))
        .isEqualTo(scenario.loadFactor(5));
  }
}
