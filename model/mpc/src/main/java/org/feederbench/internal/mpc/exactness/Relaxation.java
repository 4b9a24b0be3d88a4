package org.feederbench.internal.mpc.exactness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.formulation.BranchFlow;
import org.feederbench.internal.mpc.formulation.GridStep;
import org.feederbench.internal.mpc.run.Cause;
import org.feederbench.internal.mpc.run.Exactness;
import org.feederbench.internal.mpc.run.ExactnessFinding;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Overload;
import org.feederbench.internal.mpc.run.SetPoint;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.mpc.run.Violation;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;

/**
 * A relaxed problem, with what it takes to hold an answer against the AC power flow.
 *
 * @param start the step of {@code steps.get(0)}
 * @param setPoints from an answer's point, the set-points at any of the steps
 */
public record Relaxation(
    Scenario scenario,
    Problem problem,
    int start,
    List<GridStep> steps,
    Function<double[], IntFunction<List<SetPoint>>> setPoints) {
  /** On a line without resistance, invented current costs no power but still moves voltages. */
  private static final double REACTIVE_SHARE = 1e-6;

  /** Tests the first {@code count} steps, taking the answer to be accurate. */
  List<Exactness> measure(double[] point, int count) {
    IntFunction<Operation> operations = operations(point);
    ExactnessCheck check = check();
    return IntStream.range(0, count)
        .mapToObj(i -> check.measure(steps.get(i).network(), point, operations.apply(i)))
        .toList();
  }

  /** Tests the first {@code count} steps, solving again more tightly after a near miss. */
  public ExactnessCheck.Tested settle(CheckedSolver solver, Solution answer, int count) {
    return check().settle(solver, problem, answer, point -> measure(point, count));
  }

  ExactnessCheck check() {
    return new ExactnessCheck(scenario);
  }

  /** Says where and why each tested step fails. */
  public List<ExactnessFinding> explain(ExactnessCheck.Tested tested) {
    double[] point = tested.answer().point();
    IntFunction<Operation> operations = operations(point);
    List<ExactnessFinding> findings = new ArrayList<>();
    for (Exactness exactness : tested.steps()) {
      int i = findings.size();
      BranchFlow network = steps.get(i).network();
      Operation operation = operations.apply(i);
      findings.add(
          new ExactnessFinding(
              start + i,
              exactness,
              exactness.isExact() ? Optional.empty() : worstLine(network, point),
              exactness.isExact()
                  ? Optional.empty()
                  : Optional.of(cause(exactness, network, point, operation)),
              Violation.at(scenario, start + i, operation),
              Overload.at(scenario, start + i, operation)
                  .filter(any -> scenario.enforcesRatings())));
    }
    return List.copyOf(findings);
  }

  /** At the first step, by line. */
  public List<Double> linePhantom(double[] point) {
    return scenario.feeder().lines().stream()
        .map(line -> line.r() * inventedCurrent(steps.get(0).network(), line, point))
        .toList();
  }

  /** At the first step, by line. */
  public List<Double> relaxedVoltage(double[] point) {
    return scenario.feeder().lines().stream()
        .map(line -> voltage(steps.get(0).network(), line, point))
        .toList();
  }

  private IntFunction<Operation> operations(double[] point) {
    IntFunction<List<SetPoint>> byStep = setPoints.apply(point);
    return i -> Operation.of(scenario, start + i, byStep.apply(start + i));
  }

  private Optional<Line> worstLine(BranchFlow network, double[] point) {
    return scenario.feeder().lines().stream()
        .max(
            Comparator.comparingDouble(
                line ->
                    (line.r() + REACTIVE_SHARE * Math.abs(line.x()))
                        * inventedCurrent(network, line, point)));
  }

  private Cause cause(
      Exactness exactness, BranchFlow network, double[] point, Operation operation) {
    if (exactness.verdict() == Verdict.UNDECIDED) {
      return Cause.SOLVER_INACCURACY;
    }
    if (scenario.network().linear()) {
      return Cause.LINEAR_NETWORK;
    }
    if (scenario.enforcesRatings()
        && operation
            .loading()
            .filter(
                worst ->
                    worst.share() > 1 + Violation.RESOLUTION
                        && (worst.isOverload(true)
                            || network.loading(worst.line(), point) > 1 - Loading.TOLERANCE))
            .isPresent()) {
      return Cause.LINE_RATING;
    }
    double limit = scenario.voltages().max();
    // A bus that sits at the limit in truth too, next to the substation say, explains nothing.
    boolean heldDown =
        scenario.feeder().lines().stream()
            .anyMatch(
                line ->
                    voltage(network, line, point) > limit - Violation.RESOLUTION
                        && operation.measure(flow -> flow.voltage(line.bus()))
                            > limit + Violation.RESOLUTION / 100);
    return heldDown ? Cause.UPPER_VOLTAGE_LIMIT : Cause.OBJECTIVE_REWARDS_LOSSES;
  }

  private static double voltage(BranchFlow network, Line line, double[] point) {
    return Math.sqrt(network.squaredVoltage(line.bus()).valueAt(point));
  }

  /** {@code |l − (P² + Q²) / ν|}. */
  private static double inventedCurrent(BranchFlow network, Line line, double[] point) {
    double p = network.realFlow(line).valueAt(point);
    double q = network.reactiveFlow(line).valueAt(point);
    return Math.abs(
        network.squaredCurrent(line).valueAt(point)
            - (p * p + q * q) / network.sendingVoltage(line).valueAt(point));
  }
}
