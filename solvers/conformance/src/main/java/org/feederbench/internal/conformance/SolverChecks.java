package org.feederbench.internal.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.BeforeEach;

/**
 * What the conformance tests share: the backend behind its bridges, and assertions on its answers.
 */
abstract class SolverChecks {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  final ProblemBuilder problem = new ProblemBuilder();

  /** The backend under test, without bridges. */
  protected abstract Solver backend();

  @BeforeEach
  void needsTheBackend() {
    Availability.require(backend());
  }

  Solution solve(Problem built, SolveOptions options) {
    return ResidualChecker.checked(
        built, Backends.bridged(backend()).solve(built, options), options);
  }

  Solution solve() {
    return solve(problem.build(), SolveOptions.DEFAULT);
  }

  /** The point, where given, gets the square root of the objective's tolerance: optima are flat. */
  void assertOptimum(double objective, double... point) {
    Solution answer = solve();
    assertThat(answer.status()).as("%s", answer).isEqualTo(Status.OPTIMAL);
    assertThat(answer.objective())
        .isCloseTo(objective, within(1e-6 * Math.max(1, Math.abs(objective))));
    for (int j = 0; j < point.length; j++) {
      assertThat(answer.point()[j]).as("variable %d", j).isCloseTo(point[j], within(1e-3));
    }
  }

  void assertStatus(Status... allowed) {
    Solution answer = solve();
    assertThat(answer.status()).as("%s", answer).isIn(List.of(allowed));
  }
}
