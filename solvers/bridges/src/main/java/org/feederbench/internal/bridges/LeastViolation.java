package org.feederbench.internal.bridges;

import java.util.Arrays;
import java.util.Optional;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Margins;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProofChecker;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/**
 * Verdicts for a solver that has no test for infeasibility. A stall proves nothing; but a problem
 * is infeasible if the least violation of its constraints, a problem that always has an optimum, is
 * above 0.
 */
final class LeastViolation extends Bridge {
  private static final double FAR = 1e6;

  /** A solve that needs more has most likely stalled, so a proof is sought before it may go on. */
  private static final int FIRST_ITERATIONS = 50;

  LeastViolation(Solver inner) {
    super(inner);
  }

  @Override
  Solution bridge(Problem problem, SolveOptions options) {
    Deadline deadline = new Deadline(options);
    if (options.iterationLimit().isPresent()) {
      return settle(problem, options, deadline, attempt(problem, options));
    }
    Solution first = attempt(problem, options.withIterationLimit(FIRST_ITERATIONS));
    Solution verdict = settle(problem, options, deadline, first);
    if (verdict.status() != Status.ITERATION_LIMIT) {
      return verdict;
    }
    Solution second = settle(problem, options, deadline, attempt(problem, deadline.remaining()));
    return second.withIterations(verdict.iterations() + second.iterations());
  }

  private Solution attempt(Problem problem, SolveOptions options) {
    return ResidualChecker.checked(problem, inner.solve(problem, options), options);
  }

  private static boolean isInDoubt(Problem problem, SolveOptions options, Solution answer) {
    boolean stalled =
        answer.status() == Status.FAILED
            || answer.status() == Status.INACCURATE
            || (answer.status() == Status.ITERATION_LIMIT && options.iterationLimit().isEmpty());
    // Such a solver may also follow a ray until its own regularisation stops it, and call that
    // optimal.
    boolean ranAway =
        answer.hasPoint() && Arrays.stream(answer.point()).anyMatch(value -> Math.abs(value) > FAR);
    boolean feasible =
        answer.status() == Status.INACCURATE
            && answer.hasPoint()
            && ResidualChecker.worstViolation(problem, answer.point()).residual()
                <= ResidualChecker.limit(options);
    return (stalled && !feasible) || ranAway;
  }

  private Solution settle(
      Problem problem, SolveOptions options, Deadline deadline, Solution answer) {
    if (!isInDoubt(problem, options, answer)) {
      return answer;
    }
    // With the equations kept, the problem is smaller and its multipliers are far more accurate.
    // It may have no point either, so it gets few iterations.
    Solution least =
        attempt(
            Margins.leastMargin(problem),
            deadline.remaining().withIterationLimit(FIRST_ITERATIONS));
    int iterations = answer.iterations() + least.iterations();
    Optional<Solution> proven = infeasibility(problem, least, false, options);
    if (proven.isEmpty() && !needsNoMargin(least, options)) {
      least = checked(Margins.leastViolation(problem), deadline);
      iterations += least.iterations();
      proven = infeasibility(problem, least, true, options);
    }
    if (proven.isEmpty() && Recession.isPossible(problem)) {
      proven = Recession.ray(problem, checked(Recession.of(problem), deadline), options);
    }
    Solution verdict = answer;
    if (proven.isPresent()) {
      verdict = proven.get();
    } else if (deadline.hasPassed()) {
      verdict = answer.withStatus(Status.TIME_LIMIT, "");
    }
    return verdict.withIterations(iterations).through("least-violation");
  }

  private static boolean needsNoMargin(Solution least, SolveOptions options) {
    return least.status() == Status.OPTIMAL
        && least.objective() <= 2 * ResidualChecker.limit(options);
  }

  /**
   * A solver that stops short of a distant feasible point also leaves a violation, so where it
   * gives multipliers, they must pass the checker. If they do, its own status is of no account.
   */
  private static Optional<Solution> infeasibility(
      Problem problem, Solution least, boolean allEased, SolveOptions options) {
    if (!(least.objective() > 2 * ResidualChecker.limit(options))) {
      return Optional.empty();
    }
    Solution claim =
        Solution.withoutPoint(Status.INFEASIBLE, "the least violation is " + least.objective());
    if (least.multipliers().isEmpty()) {
      return Optional.of(claim).filter(unused -> least.status() == Status.OPTIMAL);
    }
    return Optional.of(
            claim.withCertificate(Margins.farkasRay(problem, least.multipliers().get(), allEased)))
        .filter(answer -> ProofChecker.check(problem, answer, options).holds());
  }

  private Solution checked(Problem problem, Deadline deadline) {
    return attempt(problem, deadline.remaining());
  }
}
