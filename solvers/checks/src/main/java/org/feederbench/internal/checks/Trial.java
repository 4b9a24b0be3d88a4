package org.feederbench.internal.checks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.internal.ir.proof.Findings;
import org.feederbench.ir.Branching;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** One check's view of a backend: a problem to build, and requirements on the answers. */
abstract class Trial {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A requirement is not met. */
  static final class Unmet extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final boolean outOfTime;

    Unmet(String message, boolean outOfTime) {
      super(message);
      this.outOfTime = outOfTime;
    }
  }

  final ProblemBuilder problem = new ProblemBuilder();
  private final Solver backend;
  private final SolveOptions options;

  Trial(Solver backend, SolveOptions options) {
    this.backend = backend;
    this.options = options;
  }

  /** The backend under test, without bridges. */
  Solver backend() {
    return backend;
  }

  SolveOptions options() {
    return options;
  }

  Solution solve() {
    return solve(problem.build(), options);
  }

  Solution solve(Problem built, SolveOptions given) {
    return solveBy(Backends.bridged(backend), built, given);
  }

  /** Checks the point of every answer, and the multipliers or ray of any claim that has them. */
  static Solution solveBy(Solver solver, Problem built, SolveOptions given) {
    Solution answer = ResidualChecker.checked(built, solver.solve(built, given), given);
    if (answer.status() == Status.TIME_LIMIT) {
      throw new Unmet("it ended as " + answer, true);
    }
    // A tree is our search's, whose leaves lack what the backend doesn't give.
    if (ClaimCheck.isClaim(answer.status())
        && answer.certificate().filter(evidence -> !(evidence instanceof Branching)).isPresent()) {
      Findings findings = new ClaimCheck(built, Accuracy.perUnit(given, 1)).check(answer);
      require(
          findings.isProven(),
          "its multipliers or ray don't prove '"
              + answer.status().label()
              + "': "
              + findings.flaw());
    }
    return answer;
  }

  /** The point, where given, gets the square root of the objective's tolerance: optima are flat. */
  void assertOptimum(double objective, double... point) {
    Solution answer = solve();
    requireOptimum(answer, objective);
    for (int j = 0; j < point.length; j++) {
      requireNear("variable " + j, answer.point()[j], point[j], 1e-3);
    }
  }

  void assertStatus(Status... allowed) {
    requireStatus(solve(), allowed);
  }

  static void requireOptimum(Solution answer, double objective) {
    requireStatus(answer, Status.OPTIMAL);
    requireNear(
        "the objective", answer.objective(), objective, 1e-6 * Math.max(1, Math.abs(objective)));
  }

  static void requireStatus(Solution answer, Status... allowed) {
    require(
        List.of(allowed).contains(answer.status()),
        "expected "
            + Stream.of(allowed).map(Status::label).collect(Collectors.joining(" or "))
            + ", but it ended as "
            + answer);
  }

  static void requireNear(String what, double actual, double expected, double margin) {
    require(Math.abs(actual - expected) <= margin, what + " is " + actual + ", not " + expected);
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Unmet(otherwise, false);
    }
  }
}
