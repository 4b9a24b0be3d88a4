package org.feederbench.internal.mpc.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feederbench.internal.mpc.TestSolvers.IPM;

import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.RandomScenarios;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.junit.jupiter.api.Test;

class BaselinesTest {

  @Test
  void onRandomScenariosTheRuleKeepsTheLimitAndForesightDecidesBest() {
    IntStream.range(0, Integer.getInteger("scenarios", 300) / 12)
        .parallel()
        .mapToObj(RandomScenarios::scenario)
        .forEach(
            scenario -> {
              Baselines baselines = Baselines.of(scenario, IPM, 600, LoopListener.NONE);
              Baseline edf = baselines.all().get(1);
              Baseline extended = baselines.all().get(4);
              Baseline foresight = baselines.all().get(5);
              assertThat(Run.lowestVoltage(edf.operations()))
                  .as(scenario.name())
                  .isGreaterThan(scenario.voltages().min() - 1e-9);
              assertThat(baselines.all().get(2).owed())
                  .as(scenario.name())
                  .isCloseTo(baselines.paper().owed(), within(1e-6));
              assertThat(foresight.notes()).as(scenario.name()).isEmpty();
              assertThat(1000 * foresight.notAdmitted() + foresight.totalDelayHours())
                  .as(scenario.name())
                  .isLessThanOrEqualTo(1000 * extended.notAdmitted() + extended.totalDelayHours());
              double refused =
                  scenario.requests().stream()
                      .filter(request -> !foresight.delays().containsKey(request.id()))
                      .mapToDouble(request -> request instanceof Shapeable load ? load.energy() : 0)
                      .sum();
              assertThat(foresight.unserved()).as(scenario.name()).isCloseTo(refused, within(5e-6));
            });
  }

  @Test
  void foresightLosesOnlyWhatUnpluggingPutsOutOfReach() {
    List<Baseline> all =
        Baselines.of(
                ScenarioReader.read(
                    "small", List.of("real_life={seed: 3, unplug_probability: 0.3}")),
                IPM,
                600,
                LoopListener.NONE)
            .all();
    assertThat(all.get(5).unserved()).isPositive().isCloseTo(all.get(0).unserved(), within(1e-6));
  }

  @Test
  void theEarlierDeadlineIsServedFirst() {
    Scenario small = ScenarioReader.read("small", List.of("duration_hours=0.5"));
    int bus = small.feeder().busIndex().get("k");
    Scenario scenario =
        small.withRequests(
            List.of(
                new Shapeable("late", bus, 0, 0, 6, 5, 2.3),
                new Shapeable("soon", bus, 0, 0, 2, 0.1, 0.092)));
    Operation first =
        Baselines.of(scenario, IPM, 600, LoopListener.NONE).all().get(1).operations().get(0);
    assertThat(first.setPoints().get(0).id()).isEqualTo("soon");
    assertThat(first.setPoints().get(0).power()).isEqualTo(0.1);
    assertThat(first.measure(PowerFlow::lowestVoltage)).isCloseTo(0.96, within(1e-7));
  }
}
