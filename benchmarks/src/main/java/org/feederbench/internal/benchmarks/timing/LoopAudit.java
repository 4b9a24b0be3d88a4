package org.feederbench.internal.benchmarks.timing;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** Keeps the claims that a timed loop acted on, and has them proven once the clock has stopped. */
final class LoopAudit {
  /** The tolerance whose proofs allow the same error in the objective as frozen instances do. */
  private static final double TOLERANCE = AnswerChecker.LEAST_OBJECTIVE_LIMIT / 100;

  private record Claim(Problem problem, Solution answer, double tolerance) {}

  private final List<Claim> claims = new ArrayList<>();

  void keep(Problem problem, Solution answer, SolveOptions options) {
    claims.add(new Claim(problem, answer, options.tolerance()));
  }

  List<AnswerCheck> settle(Referee referee, double timeLimitSeconds) {
    List<AnswerCheck> checks = new ArrayList<>();
    for (Claim claim : claims) {
      // The loop acts on no other answers than these; after any other it asks again.
      Status status =
          ResidualChecker.checked(claim.problem, claim.answer, SolveOptions.DEFAULT).status();
      if (status == Status.OPTIMAL || status == Status.INFEASIBLE) {
        SolveOptions options =
            SolveOptions.DEFAULT
                .withTolerance(Math.max(TOLERANCE, claim.tolerance))
                .withTimeLimitSeconds(timeLimitSeconds);
        checks.add(
            check(
                claim, referee.settle(claim.problem, claim.answer, Accuracy.perUnit(options, 1))));
      }
    }
    claims.clear();
    return checks;
  }

  private static AnswerCheck check(Claim claim, Ruling ruling) {
    Solution answer = claim.answer;
    double error =
        Math.abs(answer.objective() - ruling.bound()) / Math.max(1, Math.abs(answer.objective()));
    // A referee may replace ipm's answer with its own better one, but the loop acted on the first.
    double limit =
        AnswerChecker.objectiveLimit(
            Accuracy.perUnit(SolveOptions.DEFAULT.withTolerance(claim.tolerance), 1));
    String called = "a solve in the loop was called " + answer.status().label();
    if (ruling.refuted() || (ruling.isProven() && error > limit)) {
      return AnswerChecker.withFigures(
          claim.problem, answer, AnswerCheck.WRONG, error, called + ", which a proof refutes");
    }
    return ruling.isProven()
        ? AnswerChecker.withFigures(claim.problem, answer, AnswerCheck.OK, error, "")
        : AnswerChecker.withFigures(
            claim.problem,
            answer,
            AnswerCheck.UNVERIFIED,
            error,
            called + ", which no certificate proves or refutes");
  }
}
