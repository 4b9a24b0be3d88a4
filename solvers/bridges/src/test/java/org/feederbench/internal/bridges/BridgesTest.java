package org.feederbench.internal.bridges;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.ir.random.KnownProblem;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bridges make a plain simplex method solve every kind of problem. */
class BridgesTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.DEFAULT.withTolerance(1e-6).withIterationLimit(60);

  @ParameterizedTest
  @CsvSource({
    "MIP, branch-and-bound",
    "SOCP, cones-to-cuts",
    "INFEASIBLE_SOCP, cones-to-cuts",
    "QP, quadratic-to-cones"
  })
  void randomProblemsGetTheirKnownAnswers(KnownProblem.Kind kind, String bridge) {
    Solver solver = Backends.bridged(new Simplex());
    int solved = 0;
    for (int seed = 0; seed < 40; seed++) {
      KnownProblem known = KnownProblem.of(kind, seed);
      Solution answer =
          ResidualChecker.checked(known.problem(), solver.solve(known.problem(), OPTIONS), OPTIONS);

      solved += ClaimCheck.isClaim(answer.status()) ? 1 : 0;
      assertThat(!ClaimCheck.isClaim(answer.status()) || known.agreesWith(answer, 1e-3))
          .as("seed %d: %s at %s", seed, answer, answer.objective())
          .isTrue();
      assertThat(answer.bridges()).contains(bridge);
    }
    assertThat(solved)
        .as("of 40; cuts can stall where the cones have no interior")
        .isGreaterThan(30);
  }

  @Test
  void withNoProverAClaimWithoutACertificateStaysUnproven() {
    KnownProblem known = KnownProblem.of(KnownProblem.Kind.LP, 1);
    Solution claim = new Simplex().solve(known.problem(), OPTIONS);
    Ruling ruling =
        new Settlement(known.problem(), claim, Accuracy.strict(OPTIONS), "simplex", List.of())
            .rule();

    assertThat(ruling.answer().status()).isEqualTo(Status.OPTIMAL);
    assertThat(ruling.isProven()).isFalse();
  }

  @Test
  void aCheckedPointAloneRefutesInfeasibility() {
    Problem problem = KnownProblem.of(KnownProblem.Kind.MIP, 0).problem().relaxed();
    Ruling ruling =
        new Settlement(
                problem,
                Solution.withoutPoint(Status.INFEASIBLE, ""),
                Accuracy.strict(OPTIONS),
                "other",
                List.of(new Simplex()))
            .rule();

    assertThat(ruling.refuted()).isTrue();
    assertThat(ruling.answer().toString())
        .startsWith("failed (called infeasible, but a checked point");
  }
}
