package org.feederbench.internal.feeders.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerFlowTest {
  @ParameterizedTest
  @CsvSource({
    "baran33, 3715, 202.677, 0.913090, 18", "baran69, 3802.1, 224.992, 0.909188, 65",
    "sce56, 3451.5, 107.463, 0.933659, 52", "sce47, 10170, 414.319, 0.926114, 39"
  })
  void givesThePublishedValues(
      String name, double loadKw, double lossKw, double lowest, String bus) {
    var feeder = FeederReader.read(name);
    var flow = PowerFlow.solve(feeder, 1, new Draws(feeder, 1)).orElseThrow();
    assertThat(1000 * flow.load()).isCloseTo(loadKw, within(1e-6));
    assertThat(1000 * flow.loss()).isCloseTo(lossKw, within(5e-4));
    assertThat(flow.lowestVoltage()).isCloseTo(lowest, within(5e-7));
    assertThat(feeder.busName(flow.lowestBus())).isEqualTo(bus);
  }

  /** Over a resistance r from 1 p.u., a load p sees V = (1 + √(1 − 4 r p)) / 2. */
  @ParameterizedTest
  @ValueSource(doubles = {-3, 0, 1, 2.4999})
  void followsOneLineUpToItsCollapse(double load) {
    assertThat(oneLine(load).orElseThrow().voltage(1))
        .isCloseTo((1 + Math.sqrt(1 - 0.4 * load)) / 2, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5001, 3, 1e9})
  void hasNoSolutionBeyondCollapse(double load) {
    assertThat(oneLine(load)).isEmpty();
  }

  private static Optional<PowerFlow> oneLine(double load) {
    var feeder =
        new Feeder(
            "line",
            List.of(new Bus("s", 0, 0), new Bus("a", load, 0)),
            List.of(new Line(0, 1, 0.1, 0)));
    return PowerFlow.solve(feeder, 1, new Draws(feeder, 1));
  }
}
