package org.feederbench.internal.mpc;

import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.Assertions;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.formulation.Limit;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Cause;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.ir.Solver;

/** Assertions on a run, in the field's words and with the tolerances of docs/model.md. */
public final class RunAssert extends AbstractAssert<RunAssert, Run> {
  private RunAssert(Run run) {
    super(run, RunAssert.class);
  }

  public static RunAssert assertThatRun(Run run) {
    return new RunAssert(run);
  }

  public static Run simulate(String scenario, String... settings) {
    return simulate(ScenarioReader.read(scenario, List.of(settings)), Backends.named("ipm"));
  }

  public static Run examine(String scenario, String... settings) {
    return ClosedLoop.examine(
        ScenarioReader.read(scenario, List.of(settings)), TestSolvers.IPM, LoopListener.NONE);
  }

  public static Run simulate(Scenario scenario, Solver solver) {
    return ClosedLoop.run(scenario, TestSolvers.controlledBy(solver), LoopListener.NONE);
  }

  public RunAssert hasObjectives(double stage1, double stage2AtStepZero) {
    Assertions.assertThat(actual.stage1().objective())
        .isCloseTo(stage1, within(1e-5 * Math.max(1, stage1)));
    Assertions.assertThat(actual.steps().get(0).objective())
        .isCloseTo(stage2AtStepZero, within(1e-4 * Math.max(1, stage2AtStepZero)));
    return this;
  }

  public RunAssert withControl(double peakKw, double lowestVoltage) {
    return operates(actual.controlled(), peakKw, lowestVoltage);
  }

  public RunAssert withoutControl(double peakKw, double lowestVoltage) {
    return operates(actual.uncontrolled(), peakKw, lowestVoltage);
  }

  private RunAssert operates(List<Operation> operations, double peakKw, double lowestVoltage) {
    Assertions.assertThat(1000 * Run.peak(operations)).isCloseTo(peakKw, withinPercentage(0.5));
    Assertions.assertThat(Run.lowestVoltage(operations)).isCloseTo(lowestVoltage, within(2e-4));
    return this;
  }

  public RunAssert peaksAt(double kw) {
    Assertions.assertThat(1000 * Run.peak(actual.controlled()))
        .isCloseTo(kw, withinPercentage(0.5));
    return this;
  }

  public RunAssert risesTo(double voltage) {
    Assertions.assertThat(Run.highestVoltage(actual.controlled())).isCloseTo(voltage, within(2e-4));
    return this;
  }

  public RunAssert loadsALineTo(double percent) {
    Assertions.assertThat(Run.worstLoading(actual.controlled())).isCloseTo(percent, within(0.1));
    return this;
  }

  public RunAssert curtails(double kwh) {
    Assertions.assertThat(1000 * actual.curtailed())
        .isCloseTo(kwh, within(Math.max(0.01, 0.005 * kwh)));
    return this;
  }

  public RunAssert admitsAllAtOnce() {
    return delaysOnly(Map.of()).refusesOnly();
  }

  public RunAssert costs(double dollars) {
    Assertions.assertThat(actual.cost()).isCloseTo(dollars, withinPercentage(0.5));
    return this;
  }

  public RunAssert isExactAt(int steps, int of) {
    Assertions.assertThat(List.of(actual.count(Verdict.EXACT), actual.count(Verdict.INEXACT)))
        .containsExactly((long) steps, (long) of - steps);
    return this;
  }

  /** The causes of all its applied steps that are not exact. */
  public RunAssert failsOnlyBecause(Cause cause) {
    Assertions.assertThat(
            actual.steps().stream().flatMap(step -> step.plan().findings().get(0).cause().stream()))
        .containsOnly(cause);
    return this;
  }

  public RunAssert delaysOnly(Map<String, Double> hours) {
    var delays =
        actual.admissions().stream()
            .filter(admission -> admission.delay() > 0)
            .collect(
                Collectors.toMap(
                    admission -> admission.request().id(),
                    admission -> actual.scenario().clock().hours(admission.delay())));
    Assertions.assertThat(delays).isEqualTo(hours);
    return this;
  }

  public RunAssert isBlocked(String id, Limit... limits) {
    Assertions.assertThat(actual.admissions())
        .filteredOn(admission -> admission.request().id().equals(id))
        .singleElement()
        .satisfies(
            admission -> Assertions.assertThat(admission.blockedBy()).containsExactly(limits));
    return this;
  }

  /** At step 0, at the buses a, f and k of {@code small12}. */
  public RunAssert hasFirstPrices(double... prices) {
    Map<String, Integer> buses = actual.scenario().feeder().busIndex();
    Assertions.assertThat(
            Stream.of("a", "f", "k")
                .mapToDouble(bus -> actual.steps().get(0).plan().price(buses.get(bus)))
                .toArray())
        .containsExactly(prices, within(0.01));
    return this;
  }

  public RunAssert refusesOnly(String... ids) {
    Assertions.assertThat(actual.admissions().stream().filter(admission -> !admission.isAdmitted()))
        .allMatch(admission -> admission.decision() == Admission.Decision.REFUSED)
        .extracting(admission -> admission.request().id())
        .containsExactly(ids);
    return this;
  }
}
