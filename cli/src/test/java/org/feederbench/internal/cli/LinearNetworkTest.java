package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.feederbench.api.Feederbench;
import org.feederbench.api.Scenario;
import org.feederbench.api.Simulator;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProofChecker;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The linear network needs no cuts: ojAlgo and OR-Tools solve it with their own QP and MILP
 * solvers.
 */
class LinearNetworkTest {
  private static final Scenario LINEAR = Scenario.read("small", "network=linear");
  private static final Simulator BY_IPM = Simulator.using(Feederbench.solver("ipm"));

  private static void assertSolves(
      String solver, Problem problem, SolveOptions options, List<String> bridges) {
    Solution answer = Feederbench.solver(solver).solve(problem, options);

    double optimum = Feederbench.solver("ipm").solve(problem, SolveOptions.DEFAULT).objective();
    assertThat(ResidualChecker.checked(problem, answer, options).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(answer.objective()).isCloseTo(optimum, within(1e-6 * Math.max(1, optimum)));
    assertThat(answer.bridges()).isEqualTo(bridges);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ojalgo", "ortools"})
  void plugAndPlayGoesThroughNoBridge(String solver) {
    assertSolves(solver, BY_IPM.plugAndPlayProblem(LINEAR, "r3"), SolveOptions.DEFAULT, List.of());
  }

  @Test
  void ojAlgoTakesStageTwoItself() {
    assertSolves("ojalgo", BY_IPM.stage2Problem(LINEAR, 4), SolveOptions.DEFAULT, List.of());
  }

  @Test
  void orToolsTakesStageOneItselfAndProvesIt() {
    Problem stage1 = BY_IPM.stage1Problem(LINEAR);

    assertSolves("ortools", stage1, SolveOptions.DEFAULT, List.of());
    Solution answer = Feederbench.solver("ortools").solve(stage1, SolveOptions.DEFAULT);
    assertThat(ProofChecker.check(stage1, answer, SolveOptions.DEFAULT).flaw()).isEmpty();
  }

  @Test
  void anOptionMakesTheChoice() {
    Problem stage2 = BY_IPM.stage2Problem(LINEAR, 4);
    List<String> cuts = List.of("quadratic-to-cones", "cones-to-cuts");

    assertSolves("ortools", stage2, SolveOptions.DEFAULT, cuts);
    assertSolves(
        "ortools", stage2, SolveOptions.DEFAULT.withNativeOption("quadratic", "own"), List.of());
    assertSolves(
        "ojalgo", stage2, SolveOptions.DEFAULT.withNativeOption("quadratic", "cuts"), cuts);
    assertThat(
            Feederbench.solver("ojalgo")
                .solve(stage2, SolveOptions.DEFAULT.withNativeOption("quadratic", "yes"))
                .message())
        .contains("auto, own or cuts");
  }
}
