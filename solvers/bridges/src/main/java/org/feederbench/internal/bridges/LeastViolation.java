package org.feederbench.internal.bridges;

import java.util.Arrays;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Margins;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/**
 * Certificates for a solver that has none. A stall proves nothing; but a problem is infeasible if
 * the least violation of its constraints, a problem that always has an optimum, is above 0.
 */
final class LeastViolation extends Bridge {
  private static final double FAR = 1e6;

  LeastViolation(Solver inner) {
    super(inner);
  }

  @Override
  Solution bridge(Problem problem, SolveOptions options) {
    Deadline deadline = new Deadline(options);
    Solution answer = ResidualChecker.checked(problem, inner.solve(problem, options), options);
    boolean stalled =
        answer.status() == Status.FAILED
            || answer.status() == Status.INACCURATE
            || (answer.status() == Status.ITERATION_LIMIT && options.iterationLimit().isEmpty());
    // Such a solver may also follow a ray until its own regularisation stops it, and call that
    // optimal.
    boolean ranAway =
        answer.hasPoint() && Arrays.stream(answer.point()).anyMatch(value -> Math.abs(value) > FAR);
    if (!stalled && !ranAway) {
      return answer;
    }
    Solution least = checked(Margins.leastViolation(problem), deadline);
    Solution verdict = answer;
    if (least.status() == Status.OPTIMAL
        && least.objective() > 2 * ResidualChecker.limit(options)) {
      verdict =
          Solution.withoutPoint(Status.INFEASIBLE, "the least violation is " + least.objective());
    } else if (Recession.improves(checked(Recession.of(problem), deadline))) {
      verdict =
          Solution.withoutPoint(
              Status.INFEASIBLE_OR_UNBOUNDED, "the objective improves along a ray");
    } else if (deadline.hasPassed()) {
      verdict = answer.withStatus(Status.TIME_LIMIT, "");
    }
    return verdict
        .withIterations(answer.iterations() + least.iterations())
        .through("least-violation");
  }

  private Solution checked(Problem problem, Deadline deadline) {
    SolveOptions options = deadline.remaining();
    return ResidualChecker.checked(problem, inner.solve(problem, options), options);
  }
}
