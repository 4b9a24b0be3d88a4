package org.feederbench.internal.ipm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.conformance.FaultInjector;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.ir.random.KnownProblem;
import org.feederbench.ir.Feature;
import org.feederbench.ir.ProofChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Random problems with known answers, by ipm itself and through each bridge. */
class KnownProblemsTest {
  private static final SolveOptions OPTIONS = SolveOptions.DEFAULT.withTimeLimitSeconds(60);

  @ParameterizedTest
  @EnumSource
  void inAnyUnitsIpmIsRightAndProvesIt(KnownProblem.Kind kind) {
    Solver ipm = Backends.named("ipm");
    Referee referee = Referees.of(ipm);
    for (int seed = 0; seed < Integer.getInteger("seeds", 300); seed++) {
      KnownProblem known = KnownProblem.of(kind, seed).rescaled(4, seed);
      Solution claim = ipm.solve(known.problem(), OPTIONS);
      Ruling ruling = referee.settle(known.problem(), claim, Accuracy.strict(OPTIONS));

      assertThat(!ClaimCheck.isClaim(claim.status()) || known.agreesWith(claim, 1e-4))
          .as("seed %d: %s", seed, claim)
          .isTrue();
      assertThat(ruling.proof()).as("seed %d: %s", seed, claim).isEqualTo(Ruling.Source.OWN);
      assertThat(known.agreesWith(ruling.answer(), 1e-4)).as("seed %d", seed).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SOCP, PLAIN_CONES, true, rotated-to-plain",
    "INFEASIBLE_SOCP, PLAIN_CONES, true, rotated-to-plain",
    "QP, PLAIN_CONES, true, quadratic-to-cones",
    "SOCP, , true, cones-to-cuts",
    "INFEASIBLE_SOCP, , true, cones-to-cuts",
    "INFEASIBLE_LP, , false, least-violation",
    "MIP, , true, branch-and-bound"
  })
  void certificatesComeBackThroughEachBridge(
      KnownProblem.Kind kind, Feature only, boolean detectsInfeasibility, String bridge) {
    Solver limited =
        Backends.bridged(
            new FaultInjector(
                "ipm-general",
                (problem, answer) ->
                    detectsInfeasibility || answer.status() == Status.OPTIMAL
                        ? answer
                        : Solution.withoutPoint(Status.FAILED, "")) {
              @Override
              public Set<Feature> features() {
                return only == null ? Set.of() : Set.of(only);
              }

              @Override
              public boolean hasCertificates() {
                return detectsInfeasibility;
              }
            });
    int proven = 0;
    for (int seed = 0; seed < 50; seed++) {
      KnownProblem known = KnownProblem.of(kind, seed);
      Solution answer = limited.solve(known.problem(), OPTIONS);

      assertThat(!ClaimCheck.isClaim(answer.status()) || known.agreesWith(answer, 1e-5))
          .as("seed %d: %s", seed, answer)
          .isTrue();
      proven +=
          answer.bridges().contains(bridge)
                  && ProofChecker.check(known.problem(), answer, OPTIONS).holds()
              ? 1
              : 0;
    }

    assertThat(proven).as("of 50, some of which don't need the bridge").isGreaterThan(30);
  }
}
