package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feederbench.internal.mpc.RunAssert.assertThatRun;
import static org.feederbench.internal.mpc.RunAssert.simulate;

import java.util.List;
import java.util.Map;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.RunAssert;
import org.feederbench.internal.mpc.run.Cause;
import org.feederbench.internal.mpc.run.Run;
import org.junit.jupiter.api.Test;

/** The values on which two other implementations of the model agree. */
class ReferenceValuesTest {
  private static final Map<String, Double> SMALL_DELAYS = Map.of("r3", 0.5, "r5", 1.0, "r9", 0.5);

  @Test
  void small() {
    assertThatRun(simulate("small"))
        .hasObjectives(0.585333, 3.19938)
        .withControl(3474, 0.9608)
        .withoutControl(5568.0, 0.92326)
        .costs(115.5)
        .isExactAt(20, 20)
        .delaysOnly(SMALL_DELAYS)
        .refusesOnly("r7");
  }

  @Test
  void paper() {
    Run run = RunAssert.examine("paper");
    assertThat(run.steps()).noneMatch(step -> step.plan().isInDoubt());
    assertThatRun(run)
        .hasObjectives(4.104500, 0.03746)
        .withControl(2685, 0.9769)
        .withoutControl(3511.1, 0.96332)
        .costs(974.3)
        .isExactAt(60, 60)
        .delaysOnly(Map.of())
        .refusesOnly();
    assertThat(run.stage1().isExact()).isTrue();
  }

  @Test
  void paperWithoutDeferrableLoads() {
    Scenario paper = ScenarioReader.read("paper", List.of());
    Scenario scenario =
        paper.withRequests(paper.requests().stream().filter(Shapeable.class::isInstance).toList());
    assertThatRun(simulate(scenario, Backends.named("ipm")))
        .hasObjectives(4.104500, 0.03746)
        .withControl(1937, 0.9798)
        .withoutControl(2282.8, 0.96675)
        .costs(1008.0)
        .isExactAt(60, 60)
        .refusesOnly();
  }

  @Test
  void congested() {
    assertThatRun(simulate("congested"))
        .hasObjectives(4.104500, 0.03746)
        .withControl(6215, 0.9500)
        .withoutControl(8603.3, 0.92266)
        .costs(899.6)
        .isExactAt(60, 60)
        .delaysOnly(Map.of("D7", 2.0, "D9", 2.0, "D16", 0.5, "D17", 0.5))
        .refusesOnly();
  }

  @Test
  void smallExtended() {
    assertThatRun(simulate("small", "terminal=extended"))
        .hasObjectives(0.585333, 20.92400)
        .withControl(3474, 0.9600)
        .costs(58.4)
        .isExactAt(20, 20)
        .delaysOnly(SMALL_DELAYS)
        .refusesOnly("r7");
  }

  @Test
  void paperExtended() {
    assertThatRun(simulate("paper", "terminal=extended"))
        .hasObjectives(4.104500, 0.03746)
        .withControl(2307, 0.9769)
        .costs(685.8)
        .isExactAt(60, 60)
        .delaysOnly(Map.of())
        .refusesOnly();
  }

  @Test
  void looseIsNotExact() {
    Run run = RunAssert.examine("loose");
    assertThat(run.admissions()).allMatch(run::restsOnInexactPlan);
    assertThatRun(run)
        .hasObjectives(4.104500, 0.0027)
        .isExactAt(0, 60)
        .failsOnlyBecause(Cause.OBJECTIVE_REWARDS_LOSSES);
    assertThat(1000 * run.worstPhantomPower()).isGreaterThan(1000);
  }

  @Test
  void aPriceOnLossesCuresLoose() {
    assertThatRun(simulate("loose", "weights.loss=1"))
        .hasObjectives(4.104500, 0.02346)
        .withControl(2714, 0.9925)
        .costs(949.2)
        .isExactAt(60, 60);
  }

  @Test
  void solarIsNotExactAroundNoon() {
    Run run = RunAssert.examine("solar");
    assertThatRun(run)
        .hasObjectives(381.6658, 1.48785)
        .withControl(1926, 0.9752)
        .costs(1059.0)
        .isExactAt(50, 60)
        .failsOnlyBecause(Cause.UPPER_VOLTAGE_LIMIT);
    assertThat(Run.highestVoltage(run.controlled())).isCloseTo(1.0277, within(2e-4));
    assertThat(1000 * run.worstPhantomPower()).isCloseTo(106, within(1.0));
    assertThat(run.stage1().exactSteps()).isEqualTo(96 - 24);
  }
}
