package org.feederbench.internal.mpc.exactness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.FaultInjector;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.run.Exactness;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;

class ExactnessCheckTest {
  private final Problem problem = problem();
  private final Solution rough = Solution.at(Status.OPTIMAL, new double[] {1}, 1);

  private static Problem problem() {
    var problem = new ProblemBuilder();
    problem.addToObjective(problem.variable(0, 1));
    return problem.build();
  }

  /** The rough answer has this much phantom power, and the true optimum has none. */
  private Verdict settle(Solver solver, double phantomKw) {
    Function<double[], List<Exactness>> test =
        point ->
            List.of(
                new Exactness(
                    point[0] > 0.5 ? Verdict.INEXACT : Verdict.EXACT,
                    point[0] * phantomKw / 1000,
                    0));
    Scenario small = ScenarioReader.read("small", List.of());
    return new ExactnessCheck(small)
        .settle(TestSolvers.checked(solver, small), problem, rough, test)
        .steps()
        .get(0)
        .verdict();
  }

  @Test
  void onlyANearMissIsSolvedAgain() {
    assertThat(settle(Backends.named("ipm"), 9)).isEqualTo(Verdict.EXACT);
    assertThat(settle(Backends.named("ipm"), 11)).isEqualTo(Verdict.INEXACT);
  }

  @Test
  void aNearMissIsUndecidedWithoutATighterAnswer() {
    assertThat(
            settle(
                new FaultInjector("ipm", (any, answer) -> answer.withStatus(Status.INACCURATE, "")),
                9))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aNearMissIsNotInexactOnTheSolversWord() {
    assertThat(settle(new FaultInjector("ipm", (any, answer) -> rough), 9))
        .isEqualTo(Verdict.EXACT);
  }
}
