package org.feederbench.internal.mpc.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.NetworkModel;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.junit.jupiter.api.Test;

/** Problems share the equations of a step, and must never get those of another scenario. */
class DistFlowTest {
  private final Scenario rated = ScenarioReader.read("rated", List.of());

  @Test
  void aScenarioThatChangesTheEquationsGetsItsOwn() {
    DistFlow usual = DistFlow.of(rated, 1);
    assertThat(DistFlow.of(rated.withRequests(List.of()), 1)).isSameAs(usual);

    for (Scenario other :
        List.of(
            rated.with(new Voltages(1, 1, 0.5, 1.5)),
            rated.withoutRatingLimits(),
            rated.with(new NetworkModel(true, true)),
            rated.with(ScenarioReader.read("small", List.of()).feeder()))) {
      DistFlow before = DistFlow.of(rated, 1);
      assertThat(DistFlow.of(other, 1)).isNotSameAs(before);
    }
    DistFlow before = DistFlow.of(rated, 1);
    assertThat(DistFlow.of(rated, 2)).isNotSameAs(before);
  }
}
