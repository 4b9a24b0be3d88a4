package org.feederbench.internal.mpc.run;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.mpc.solving.Refutation;

/**
 * A finished closed loop. A peak or an extreme voltage is NaN if any step has no power flow.
 *
 * @param scenario with the true loads, where there is forecast error
 * @param admissions one for each request, in the order of their file
 * @param owed the energy that shapeable loads still plugged in at the end have yet to receive
 * @param shortfalls by request, energy that was promised and can't be delivered, if above 1 Wh
 * @param refutations the claims that the run did not act on
 */
public record Run(
    Scenario scenario,
    String solver,
    String referenceSolver,
    Stage1Result stage1,
    List<Step> steps,
    List<Admission> admissions,
    List<Operation> uncontrolled,
    double owed,
    Map<String, Double> shortfalls,
    List<Unplugging> unpluggings,
    List<Refutation> refutations) {

  public List<Operation> controlled() {
    return steps.stream().map(Step::operation).toList();
  }

  public long count(Verdict verdict) {
    return steps.stream().filter(step -> step.exactness().verdict() == verdict).count();
  }

  public long count(Admission.Decision decision) {
    return admissions.stream().filter(admission -> admission.decision() == decision).count();
  }

  /** The steps that apply a plan whose optimum is not proven. */
  public long unprovenSteps() {
    return steps.stream()
        .filter(step -> step.proof() == Ruling.Source.NONE && step.control() != Step.Control.IDLE)
        .count();
  }

  /** Whether stage 1, every plan, every delay and every offer is proven to be optimal. */
  public boolean isProven() {
    return stage1.proof() != Ruling.Source.NONE
        && unprovenSteps() == 0
        && admissions.stream().allMatch(Admission::proven);
  }

  public long delayed() {
    return admissions.stream().filter(admission -> admission.delay() > 0).count();
  }

  public double worstPhantomPower() {
    return steps.stream()
        .mapToDouble(step -> step.exactness().phantomPower())
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  /** The worst gap between a relaxed voltage and the true one. */
  public double worstMismatch() {
    return steps.stream()
        .mapToDouble(step -> step.exactness().mismatch())
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  /** True if the request was admitted, and the plan made at that step is not shown to be exact. */
  public boolean restsOnInexactPlan(Admission admission) {
    return admission.isAdmitted() && steps.get(admission.request().arrival()).plan().isInDoubt();
  }

  /** True if it was admitted to start after its latest start, since its arrival was rounded up. */
  public boolean startsLate(Admission admission) {
    return admission.isAdmitted()
        && admission.request() instanceof Deferrable load
        && load.startsLate(scenario.clock(), admission.delay());
  }

  /** The worst true voltage of each step that breaks a limit. */
  public List<Violation> violations() {
    return Violation.in(scenario, controlled());
  }

  /** The worst line of each step that has an overload. */
  public List<Overload> overloads() {
    return Overload.in(scenario, controlled());
  }

  /** The energy that PV plants gave up. */
  public double curtailed() {
    return curtailed(scenario, controlled());
  }

  public static double curtailed(Scenario scenario, List<Operation> operations) {
    return scenario.clock().stepHours()
        * operations.stream().mapToDouble(operation -> operation.power(DeviceKind.PV)).sum();
  }

  /** In per cent of the rating; NaN with no ratings too. */
  public static double worstLoading(List<Operation> operations) {
    return measure(operations, flow -> flow.worstLoading().map(Loading::percent).orElse(Double.NaN))
        .max()
        .orElseThrow();
  }

  /** Steps at which stage 2 had no solution. */
  public long fallbacks() {
    return steps.stream().filter(step -> step.control() != Step.Control.NORMAL).count();
  }

  /** What the shapeable loads' energy cost, in $. */
  public double cost() {
    return cost(scenario, controlled());
  }

  public static double cost(Scenario scenario, List<Operation> operations) {
    return IntStream.range(0, operations.size())
        .mapToDouble(
            step ->
                scenario.price(step)
                    * scenario.clock().stepHours()
                    * operations.get(step).power(DeviceKind.SHAPEABLE))
        .sum();
  }

  public static double peak(List<Operation> operations) {
    return measure(operations, PowerFlow::imported).max().orElseThrow();
  }

  public static double lowestVoltage(List<Operation> operations) {
    return measure(operations, PowerFlow::lowestVoltage).min().orElseThrow();
  }

  public static double highestVoltage(List<Operation> operations) {
    return measure(operations, PowerFlow::highestVoltage).max().orElseThrow();
  }

  private static DoubleStream measure(
      List<Operation> operations, ToDoubleFunction<PowerFlow> figure) {
    return operations.stream().mapToDouble(operation -> operation.measure(figure));
  }
}
