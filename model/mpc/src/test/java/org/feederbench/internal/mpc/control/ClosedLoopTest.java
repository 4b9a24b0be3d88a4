package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.FaultInjector;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.RandomScenarios;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Cause;
import org.feederbench.internal.mpc.run.ExactnessFinding;
import org.feederbench.internal.mpc.run.Plan;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;

class ClosedLoopTest {
  private final Solver ipm = Backends.named("ipm");

  @Test
  void anAdmissionCostsOneSolveAndItsPlanIsNotSolvedAgain() {
    AtomicInteger plans = new AtomicInteger();
    Solver counting =
        Backends.bridged(
            new FaultInjector(
                "ipm",
                (problem, answer) -> {
                  plans.addAndGet(problem.objective().isQuadratic() ? 1 : 0);
                  return answer;
                }));
    Scenario small = ScenarioReader.read("small", List.of());
    Scenario scenario = small.withRequests(small.requests().subList(0, 3));
    List<ProblemKind> told = new ArrayList<>();
    Run run =
        ClosedLoop.run(
            scenario,
            TestSolvers.controlledBy(counting),
            new LoopListener() {
              @Override
              public void solved(ProblemKind kind, String name, Problem problem, Solution answer) {
                told.add(kind);
              }
            });
    assertThat(run.admissions()).allMatch(Admission::isAdmitted);
    assertThat(plans).hasValue(20);
    assertThat(told).hasSize(22).containsOnlyOnce(ProblemKind.STAGE1, ProblemKind.PNP);
    assertThat(run.steps()).allMatch(step -> step.plan().equals(Plan.NOT_KEPT));
  }

  @Test
  void examiningARunDoesNotChangeIt() {
    Scenario scenario = ScenarioReader.read("small", List.of());
    Run lean = ClosedLoop.run(scenario, TestSolvers.IPM, LoopListener.NONE);
    Run examined = ClosedLoop.examine(scenario, TestSolvers.IPM, LoopListener.NONE);
    assertThat(examined.cost()).isCloseTo(lean.cost(), withinPercentage(0.01));
    assertThat(examined.steps()).allMatch(step -> step.plan().findings().size() == 6);
  }

  @Test
  void aPlanThatCannotBeSolvedTightlyBlamesTheSolver() {
    Solver rough =
        Backends.bridged(
            new FaultInjector("ipm", (problem, answer) -> answer) {
              @Override
              public Solution solve(Problem problem, SolveOptions options) {
                return options.tolerance() < 1e-8
                    ? Solution.withoutPoint(Status.FAILED, "")
                    : super.solve(problem, options);
              }
            });
    List<ExactnessFinding> undecided =
        IntStream.range(0, 30)
            .mapToObj(
                seed ->
                    ClosedLoop.examine(
                        RandomScenarios.scenario(seed).cutAfter(2),
                        TestSolvers.controlledBy(rough),
                        LoopListener.NONE))
            .flatMap(run -> run.steps().stream())
            .flatMap(step -> step.plan().findings().stream())
            .filter(finding -> finding.exactness().verdict() == Verdict.UNDECIDED)
            .toList();
    assertThat(undecided)
        .isNotEmpty()
        .allMatch(finding -> finding.cause().orElseThrow() == Cause.SOLVER_INACCURACY);
  }

  @Test
  void aRateThatTheTerminalSetHoldsAtZeroIsNoTieToBreak() {
    AtomicInteger centrings = new AtomicInteger();
    Solver centring =
        new FaultInjector(
            "ipm",
            (problem, answer) -> {
              centrings.incrementAndGet();
              return answer;
            });
    List<Double> tails = new ArrayList<>();

    ClosedLoop.run(
        ScenarioReader.read("paper", List.of()),
        new Solvers(ipm, ipm, centring, TestSolvers.PROOFS),
        new LoopListener() {
          @Override
          public void solved(ProblemKind kind, String name, Problem problem, Solution answer) {
            double[] point = answer.point();
            IntStream.range(0, point.length)
                .filter(j -> problem.variableName(j).startsWith("tail_S1_"))
                .forEach(j -> tails.add(point[j]));
          }
        });

    assertThat(tails).contains(0.0);
    assertThat(centrings).hasValue(0);
  }
}
