package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.RandomScenarios;
import org.feederbench.internal.mpc.RunAssert;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.SetPoint;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Properties of the closed loop on seeded random feeders and requests. */
class RandomScenariosTest {
  private static final double WATT_HOUR = 1e-6;
  private static final Solver IPM = Backends.named("ipm");
  private static List<Run> runs;

  @BeforeAll
  static void runAll() {
    runs =
        IntStream.range(0, Integer.getInteger("scenarios", 300))
            .parallel()
            .mapToObj(RandomScenariosTest::run)
            .toList();
  }

  private static Run run(int seed) {
    try {
      return RunAssert.simulate(RandomScenarios.scenario(seed), IPM);
    } catch (SolveException e) {
      throw new AssertionError("seed " + seed, e);
    }
  }

  @Test
  void theScenariosExerciseEveryOutcome() {
    assertThat(runs.stream().mapToLong(Run::delayed).sum()).isGreaterThan(10);
    assertThat(runs.stream().mapToLong(run -> run.count(Admission.Decision.REFUSED)).sum())
        .isGreaterThan(100);
    assertThat(runs.stream().mapToLong(run -> run.count(Verdict.INEXACT)).sum()).isGreaterThan(10);
  }

  @Test
  void theLoopNeverTurnsInfeasibleAndDecidesEveryRequest() {
    for (Run run : runs) {
      assertThat(run.steps())
          .as(run.scenario().name())
          .hasSize(run.scenario().clock().runSteps())
          .allMatch(step -> step.margin() < 1e-6);
      assertThat(run.count(Admission.Decision.UNDECIDED)).as(run.scenario().name()).isZero();
    }
  }

  @Test
  void everyAdmittedLoadGetsItsEnergyOnTimeAndNoOtherDrawsAny() {
    for (Run run : runs) {
      Clock clock = run.scenario().clock();
      double owed = 0;
      for (Admission admission : run.admissions()) {
        double delivered = 0;
        for (int t = 0; t < clock.runSteps(); t++) {
          double power = device(run, t, admission.request().id()).map(SetPoint::power).orElse(0.0);
          delivered += run.scenario().chargePerStep() * power;
          if (admission.isAdmitted() && admission.request() instanceof Deferrable load) {
            assertThat(power).isEqualTo(load.power(t, admission.delay()));
          } else {
            double limit =
                admission.isAdmitted()
                        && admission.request() instanceof Shapeable load
                        && t >= load.arrival()
                        && t < load.departure()
                    ? load.power()
                    : 0;
            assertThat(power).isBetween(0.0, limit);
          }
        }
        if (admission.isAdmitted() && admission.request() instanceof Shapeable load) {
          double stillPossible =
              run.scenario().chargePerStep()
                  * load.power()
                  * Math.max(0, load.departure() - clock.runSteps());
          assertThat(load.energy() - delivered)
              .as("%s, %s", run.scenario().name(), load)
              .isBetween(-WATT_HOUR, stillPossible + WATT_HOUR);
          owed += load.energy() - delivered;
        }
      }
      assertThat(run.owed()).isCloseTo(owed, within(WATT_HOUR));
    }
  }

  @Test
  void batteriesKeepTheirLimitsAndExactStepsKeepTheVoltages() {
    for (Run run : runs) {
      Scenario scenario = run.scenario();
      for (int b = 0; b < scenario.batteries().size(); b++) {
        Battery battery = scenario.batteries().get(b);
        double energy = run.stage1().reference().energy(b, 0);
        for (Step step : run.steps()) {
          SetPoint setPoint = step.operation().setPoints().get(b);
          assertThat(setPoint.energy())
              .isCloseTo(energy, within(1e-12))
              .isBetween(battery.minEnergy(), battery.capacity());
          assertThat(Math.abs(setPoint.power())).isLessThanOrEqualTo(battery.power());
          energy += scenario.clock().stepHours() * setPoint.power();
        }
      }
      run.steps().stream()
          .filter(step -> step.exactness().isExact())
          .map(step -> step.operation().flow().orElseThrow())
          .forEach(
              flow ->
                  assertThat(List.of(flow.lowestVoltage(), flow.highestVoltage()))
                      .allMatch(
                          voltage ->
                              voltage > scenario.voltages().min() - 2e-5
                                  && voltage < scenario.voltages().max() + 2e-5));
    }
  }

  /** Rebuilds the state from the run's own records, and solves stage 2 at each delay: no MIP. */
  @Test
  void theDelayIsTheEarliestFeasibleOne() {
    runs.parallelStream()
        .forEach(
            run -> {
              var inOrder =
                  run.admissions().stream()
                      .sorted(Comparator.comparingInt(admission -> admission.request().arrival()))
                      .toList();
              for (int i = 0; i < inOrder.size(); i++) {
                Admission admission = inOrder.get(i);
                if (admission.request() instanceof Deferrable load) {
                  State state = state(run, load.arrival(), inOrder.subList(0, i));
                  OptionalInt earliest =
                      IntStream.rangeClosed(0, load.maxDelay())
                          .filter(
                              delay ->
                                  IPM.solve(
                                              Stage2.of(
                                                      run.scenario(),
                                                      run.stage1().reference(),
                                                      state.with(load, delay))
                                                  .problem(),
                                              SolveOptions.DEFAULT)
                                          .status()
                                      == Status.OPTIMAL)
                          .findFirst();
                  assertThat(
                          admission.isAdmitted()
                              ? OptionalInt.of(admission.delay())
                              : OptionalInt.empty())
                      .as("%s, %s", run.scenario().name(), load)
                      .isEqualTo(earliest);
                }
              }
            });
  }

  private static State state(Run run, int step, List<Admission> earlier) {
    var charging = new ArrayList<State.Charging>();
    var scheduled = new ArrayList<State.Scheduled>();
    int latestEnd = 0;
    for (Admission admission : earlier.stream().filter(Admission::isAdmitted).toList()) {
      latestEnd = Math.max(latestEnd, admission.request().latestEnd());
      if (admission.request() instanceof Deferrable load) {
        scheduled.add(new State.Scheduled(load, admission.delay()));
      } else if (admission.request() instanceof Shapeable load) {
        device(run, step, load.id())
            .ifPresent(now -> charging.add(new State.Charging(load, load.energy() - now.energy())));
      }
    }
    var energy =
        run.steps().get(step).operation().setPoints().stream()
            .filter(device -> device.kind() == DeviceKind.BATTERY)
            .map(SetPoint::energy)
            .toList();
    return new State(step, energy, charging, scheduled, latestEnd);
  }

  private static Optional<SetPoint> device(Run run, int step, String id) {
    return run.steps().get(step).operation().setPoints().stream()
        .filter(device -> device.id().equals(id))
        .findFirst();
  }
}
