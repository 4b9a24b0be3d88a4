package org.feederbench.internal.mpc.exactness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feederbench.internal.mpc.TestSolvers.IPM;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.ControllerOptions;
import org.feederbench.internal.feeders.scenario.RealLife;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.RandomScenarios;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.run.Recovery;
import org.feederbench.internal.mpc.run.Recovery.Method;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.SetPoint;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Verdicts and recovery on seeded random scenarios, held against a power flow of the test's own.
 */
class RecoveryTest {
  private static List<Run> runs;

  @BeforeAll
  static void runAll() {
    runs =
        IntStream.range(0, Integer.getInteger("scenarios", 300) / 3)
            .parallel()
            .mapToObj(
                seed ->
                    ClosedLoop.examine(
                        RandomScenarios.scenario(seed)
                            .with(new ControllerOptions(false, seed % 4 != 0, RealLife.NONE)),
                        IPM,
                        LoopListener.NONE))
            .toList();
  }

  private static Stream<Recovery> recoveries() {
    return runs.stream()
        .flatMap(run -> run.steps().stream())
        .flatMap(step -> step.recovery().stream());
  }

  @Test
  void theScenariosNeedBothMethods() {
    assertThat(recoveries().filter(recovery -> recovery.method() == Method.LOSS_PRICE).count())
        .isGreaterThan(50);
    assertThat(recoveries().filter(recovery -> recovery.method() == Method.CONVEX_CONCAVE).count())
        .isGreaterThan(5);
  }

  @Test
  void noStepCalledExactDisagreesWithThePowerFlowOrBreaksALimit() {
    for (Run run : runs) {
      Scenario scenario = run.scenario();
      List<Line> lines = scenario.feeder().lines();
      for (Step step : run.steps().stream().filter(step -> step.exactness().isExact()).toList()) {
        double[] voltage = phasorFlow(scenario, step);
        for (int i = 0; i < lines.size(); i++) {
          assertThat(voltage[lines.get(i).bus()])
              .as("%s, step %d", scenario.name(), step.index())
              .isCloseTo(step.plan().relaxedVoltage().get(i), within(1.01e-5))
              .isBetween(scenario.voltages().min() - 1.1e-5, scenario.voltages().max() + 1.1e-5);
        }
      }
    }
  }

  @Test
  void aRecoveredStepIsExactAndCostsNoLessThanTheRelaxedOptimum() {
    runs.stream()
        .flatMap(run -> run.steps().stream())
        .forEach(
            step ->
                step.recovery()
                    .ifPresent(
                        recovery -> {
                          assertThat(step.exactness().isExact())
                              .isEqualTo(recovery.method() != Method.NOT_FOUND);
                          if (recovery.isFound()) {
                            assertThat(step.objective() - recovery.relaxedObjective())
                                .isCloseTo(
                                    recovery.gap(),
                                    within(1e-6 * Math.max(1, Math.abs(step.objective()))));
                          }
                        }));
  }

  @Test
  void thePriceIsTheLeastThatWorks() {
    Run recovered = ClosedLoop.run(loose("recover=true"), IPM, LoopListener.NONE);
    double price = recovered.steps().get(0).recovery().orElseThrow().price();
    assertThat(
            ClosedLoop.examine(loose("weights.loss=" + price), IPM, LoopListener.NONE)
                .steps()
                .get(0)
                .plan()
                .isInDoubt())
        .isFalse();
    assertThat(
            ClosedLoop.examine(loose("weights.loss=" + price / 2), IPM, LoopListener.NONE)
                .steps()
                .get(0)
                .plan()
                .isInDoubt())
        .isTrue();
  }

  private static Scenario loose(String setting) {
    return ScenarioReader.read(
        "loose", List.of("duration_hours=0.5", "reference_hours=24", setting));
  }

  /** Ohm's and Kirchhoff's laws on complex currents, which share nothing with DistFlow. */
  private static double[] phasorFlow(Scenario scenario, Step step) {
    int size = scenario.feeder().size();
    List<Line> lines = scenario.feeder().lines();
    Draws draws = scenario.fixedDraws(step.index());
    for (SetPoint device : step.operation().setPoints()) {
      draws.addReal(device.bus(), device.power());
      draws.addReactive(device.bus(), -device.reactive());
    }
    double[] re = new double[size];
    double[] im = new double[size];
    Arrays.fill(re, scenario.voltages().substation());
    for (int sweep = 0; sweep < 100; sweep++) {
      double[] currentRe = new double[size];
      double[] currentIm = new double[size];
      for (int k = lines.size() - 1; k >= 0; k--) {
        int j = lines.get(k).bus();
        double squared = re[j] * re[j] + im[j] * im[j];
        currentRe[j] += (draws.real(j) * re[j] + draws.reactive(j) * im[j]) / squared;
        currentIm[j] += (draws.real(j) * im[j] - draws.reactive(j) * re[j]) / squared;
        currentRe[lines.get(k).parent()] += currentRe[j];
        currentIm[lines.get(k).parent()] += currentIm[j];
      }
      for (Line line : lines) {
        int j = line.bus();
        re[j] = re[line.parent()] - line.r() * currentRe[j] + line.x() * currentIm[j];
        im[j] = im[line.parent()] - line.r() * currentIm[j] - line.x() * currentRe[j];
      }
    }
    return IntStream.range(0, size).mapToDouble(j -> Math.hypot(re[j], im[j])).toArray();
  }
}
