package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feederbench.internal.mpc.TestSolvers.IPM;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.FaultInjector;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.ControllerOptions;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.RealLife;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.RandomScenarios;
import org.feederbench.internal.mpc.RunAssert;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.run.Unplugging;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RealLifeTest {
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
                            .with(
                                new ControllerOptions(
                                    seed % 2 == 0,
                                    seed % 10 == 0,
                                    new RealLife(seed, seed % 3 * 0.3, 0.3, 4, 0.4, Map.of()))),
                        IPM,
                        LoopListener.NONE))
            .toList();
  }

  @Test
  void theRunGoesOnThroughFallbacksAndViolations() {
    assertThat(runs).allMatch(run -> run.steps().size() == run.scenario().clock().runSteps());
    assertThat(runs.stream().mapToLong(Run::fallbacks).sum()).isGreaterThan(30);
    assertThat(runs.stream().mapToLong(run -> run.violations().size()).sum()).isGreaterThan(30);
    assertThat(runs).anyMatch(run -> !run.shortfalls().isEmpty());
    assertThat(runs)
        .allMatch(
            run -> run.steps().stream().noneMatch(step -> step.control() == Step.Control.IDLE));
  }

  @Test
  void everyKilowattHourIsDeliveredOwedOrReportedAsLost() {
    for (Run run : runs) {
      double promised =
          run.admissions().stream()
              .filter(Admission::isAdmitted)
              .mapToDouble(
                  admission -> admission.request() instanceof Shapeable load ? load.energy() : 0)
              .sum();
      double delivered =
          run.scenario().chargePerStep()
              * run.controlled().stream()
                  .mapToDouble(operation -> operation.power(DeviceKind.SHAPEABLE))
                  .sum();
      double lost =
          run.shortfalls().values().stream().mapToDouble(Double::doubleValue).sum()
              + run.unpluggings().stream()
                  .filter(left -> left.request() instanceof Shapeable)
                  .mapToDouble(Unplugging::undelivered)
                  .sum();
      assertThat(delivered + run.owed() + lost)
          .as(run.scenario().name())
          .isCloseTo(promised, within(5e-6));
      for (Unplugging left : run.unpluggings()) {
        assertThat(
                run.controlled().stream()
                    .skip(left.step())
                    .flatMap(operation -> operation.setPoints().stream()))
            .noneMatch(device -> device.id().equals(left.request().id()));
      }
    }
  }

  @Test
  void unpluggingAloneCanLeaveStageTwoWithoutAPlanAndThenOnlyTheTerminalSetGives() {
    // The battery holds 76 kWh for three loads that leave together, and can shed only 40 in a step.
    Scenario small = ScenarioReader.read("small", List.of("horizon_hours=0.5", "duration_hours=4"));
    int bus = small.feeder().busIndex().get("j");
    List<Request> loads =
        IntStream.range(0, 3)
            .<Request>mapToObj(
                i -> new Deferrable("d" + i, bus, i / 2.0, i, 0, Collections.nCopies(20, 0.003)))
            .toList();
    Run run =
        ClosedLoop.run(
            small
                .withRequests(loads)
                .with(
                    new ControllerOptions(
                        false,
                        false,
                        new RealLife(1, 0, 0, 2, 0, Map.of("d0", 4, "d1", 4, "d2", 4)))),
            IPM,
            LoopListener.NONE);
    assertThat(run.unpluggings()).hasSize(3);
    assertThat(run.steps())
        .filteredOn(step -> step.control() == Step.Control.SOFT)
        .extracting(Step::index)
        .containsExactly(4);
    assertThat(run.violations()).isEmpty();
  }

  @Test
  void aLoadThatUnplugsLosesTheRest() {
    Run run = RunAssert.simulate("small", "real_life.unplug=[{id: r1, hour: 2.7}]");
    assertThat(run.unpluggings())
        .singleElement()
        .satisfies(
            left -> {
              assertThat(left.step()).isEqualTo(5);
              assertThat(left.undelivered()).isCloseTo(1.172, within(1e-9));
            });
  }

  @Test
  void withoutAnyPlanTheDevicesStandStill() {
    Solver failing =
        Backends.bridged(
            new FaultInjector(
                "ipm", (problem, answer) -> Solution.withoutPoint(Status.FAILED, "")));
    Run run =
        RunAssert.simulate(
            ScenarioReader.read("small", List.of("duration_hours=1", "real_life.load_error=0.1")),
            failing);
    assertThat(run.steps())
        .hasSize(2)
        .allMatch(
            step ->
                step.control() == Step.Control.IDLE
                    && !step.exactness().isExact()
                    && step.operation().power(DeviceKind.BATTERY) == 0);
  }
}
