package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.FaultInjector;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.ir.Certificates;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.internal.mpc.RunAssert;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.formulation.Limit;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Proofs;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a backend claims, {@code small} runs as it does with an honest one. */
class LyingSolversTest {
  private static final Scenario SMALL = ScenarioReader.read("small", List.of());

  private enum Lie {
    EVERY_MIP_IS_INFEASIBLE,
    EVERYTHING_IS_INFEASIBLE,
    ANY_FEASIBLE_POINT_IS_OPTIMAL,
    THE_LATEST_START_IS_THE_EARLIEST,
    ZERO_IS_OPTIMAL;

    Solution tell(Problem problem, SolveOptions options) {
      Solver honest = Backends.named("ipm");
      Solution truth = honest.solve(problem, options);
      boolean mip = problem.features().contains(Feature.INTEGER_VARIABLES);
      Solution infeasible = Solution.withoutPoint(Status.INFEASIBLE, "");
      return switch (this) {
        case EVERY_MIP_IS_INFEASIBLE -> mip ? infeasible : truth;
        case EVERYTHING_IS_INFEASIBLE -> infeasible;
        case ANY_FEASIBLE_POINT_IS_OPTIMAL ->
            mip
                ? truth
                : movedTo(
                    honest.solve(Problems.withoutObjective(problem), options), truth, problem);
        case THE_LATEST_START_IS_THE_EARLIEST ->
            mip
                ? movedTo(
                    honest.solve(Problems.withObjectiveTimes(-1, problem), options), truth, problem)
                : truth;
        case ZERO_IS_OPTIMAL -> Solution.at(Status.OPTIMAL, new double[problem.variableCount()], 0);
      };
    }

    /** The lie keeps the true optimum's certificate. */
    private static Solution movedTo(Solution other, Solution truth, Problem problem) {
      return other.hasPoint()
          ? truth.withPoint(other.point(), problem.objective().valueAt(other.point()))
          : truth;
    }
  }

  private static Solver answering(BiFunction<Problem, SolveOptions, Solution> answers) {
    return new FaultInjector("ipm", (problem, answer) -> answer) {
      @Override
      public Solution solve(Problem problem, SolveOptions options) {
        return answers.apply(problem, options);
      }
    };
  }

  private static Run examine(Solvers solvers) {
    return ClosedLoop.examine(SMALL, solvers, LoopListener.NONE);
  }

  @ParameterizedTest
  @EnumSource(Lie.class)
  void aRefutedClaimIsCountedAndChangesNothing(Lie lie) {
    Run run = examine(TestSolvers.allBy(answering(lie::tell)));

    RunAssert.assertThatRun(run)
        .hasObjectives(0.585333, 3.19938)
        .withControl(3474, 0.9608)
        .costs(115.5)
        .isExactAt(20, 20)
        .delaysOnly(Map.of("r3", 0.5, "r5", 1.0, "r9", 0.5))
        .refusesOnly("r7")
        .isBlocked("r7", Limit.VOLTAGE_MIN)
        .hasFirstPrices(126.16, 126.57, 126.73);
    assertThat(run.stage1().isExact()).isTrue();
    assertThat(run.refutations()).isNotEmpty();
    assertThat(run.isProven()).isTrue();
  }

  @Test
  void anOfferIsTheMostWhateverIsClaimed() {
    Scenario scenario =
        SMALL
            .cutAfter(1)
            .withRequests(
                List.of(
                    new Shapeable("car", SMALL.feeder().busIndex().get("k"), 0, 0, 4, 0.05, 0.1)));

    Run run =
        ClosedLoop.examine(
            scenario,
            TestSolvers.controlledBy(answering(Lie.ANY_FEASIBLE_POINT_IS_OPTIMAL::tell)),
            LoopListener.NONE);

    assertThat(run.admissions().get(0).offer().kwh()).hasValue(92);
  }

  @Test
  void theDiagnosisOfStageOneIsTheSame() {
    Scenario heavy = ScenarioReader.read("small", List.of("load_scale=3"));
    Solver liar = answering(Lie.ANY_FEASIBLE_POINT_IS_OPTIMAL::tell);

    assertThat(Stage1Diagnosis.of(heavy, TestSolvers.checked(liar, heavy)))
        .isEqualTo(Stage1Diagnosis.of(heavy, TestSolvers.checked(Backends.named("ipm"), heavy)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.002})
  void wrongMultipliersGiveNoWrongPrices(double factor) {
    Solver liar =
        new FaultInjector(
            "ipm",
            (problem, answer) ->
                Certificates.mapped(
                    answer,
                    found ->
                        Certificates.withRows(
                            found,
                            Arrays.stream(found.rows())
                                .map(y -> factor * y + (factor - 1) * 20)
                                .toArray())));

    Run run =
        ClosedLoop.examine(
            SMALL.cutAfter(1), TestSolvers.controlledBy(Backends.bridged(liar)), LoopListener.NONE);

    RunAssert.assertThatRun(run).hasFirstPrices(126.16, 126.57, 126.73);
  }

  @Test
  void whatNothingSettlesIsNeitherRefusedNorCalledProven() {
    Run run = examine(Solvers.allBy(Backends.named("ipm"), Proofs.by(solver -> Referee.ABSENT)));

    assertThat(run.unprovenSteps()).isEqualTo(20);
    assertThat(run.steps()).allMatch(step -> step.plan().prices().isEmpty());
    assertThat(run.count(Admission.Decision.REFUSED)).isZero();
    assertThat(run.count(Admission.Decision.UNDECIDED)).isOne();
    assertThat(run.admissions())
        .filteredOn(admission -> admission.delay() > 0)
        .hasSize(3)
        .allMatch(admission -> !admission.proven() && admission.reason().contains("not proven"));
  }

  @Test
  void aTimedLoopActsOnTheClaimsAndHandsThemOver() {
    List<Status> claims = new ArrayList<>();
    Referee recorder =
        (problem, claim, accuracy) -> {
          claims.add(claim.status());
          return Referee.ABSENT.settle(problem, claim, accuracy);
        };

    Run run =
        ClosedLoop.run(
            SMALL,
            Solvers.allBy(answering(Lie.EVERY_MIP_IS_INFEASIBLE::tell), Proofs.leftTo(recorder)),
            LoopListener.NONE);

    assertThat(run.count(Admission.Decision.REFUSED)).isEqualTo(5);
    assertThat(claims).filteredOn(Status.INFEASIBLE::equals).hasSize(5);
    assertThat(claims).filteredOn(Status.OPTIMAL::equals).hasSizeGreaterThan(20);
  }
}
