package org.feederbench.internal.benchmarks.timing;

import java.util.Arrays;
import java.util.Optional;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.internal.ir.proof.DualErrors;
import org.feederbench.internal.ir.proof.Findings;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/**
 * The one rule that counts an answer, for every solver: a point that passes the checker and meets
 * the proven optimum is solved, whatever the solver called it.
 */
public final class AnswerChecker {
  /** A gap of 1e-8 leaves errors near 1e-7; a hundred times that is another answer. */
  static final double LEAST_OBJECTIVE_LIMIT = 1e-5;

  private final Instance instance;
  private final Problem problem;
  private final Accuracy accuracy;

  /** Checking takes about as long as a quick solve, and most solvers repeat their answers. */
  private @Nullable Checked last;

  private record Checked(Solution answer, AnswerCheck result) {}

  public AnswerChecker(Instance instance, Accuracy accuracy) {
    this.instance = instance;
    this.accuracy = accuracy;
    problem = instance.problem();
  }

  /** The largest relative error in an objective. */
  static double objectiveLimit(Accuracy accuracy) {
    return Math.max(LEAST_OBJECTIVE_LIMIT, accuracy.limit());
  }

  public AnswerCheck check(Solution answer) {
    if (last == null || !isSame(last.answer, answer)) {
      last = new Checked(answer, judge(answer));
    }
    return last.result;
  }

  private static boolean isSame(Solution first, Solution second) {
    return first.status() == second.status()
        && first.iterations() == second.iterations()
        && first.hasPoint() == second.hasPoint()
        && (!first.hasPoint() || Arrays.equals(first.point(), second.point()));
  }

  private AnswerCheck judge(Solution answer) {
    ClaimCheck claims = new ClaimCheck(problem, accuracy);
    Optional<String> flaw = claims.pointFlaw(answer);
    if (!instance.isProven() && ClaimCheck.isClaim(answer.status())) {
      // Its own certificate is as good as any.
      Findings own = claims.check(answer);
      return own.isProven()
          ? result(answer, AnswerCheck.OK, own.gap(), "")
          : result(
              answer,
              AnswerCheck.UNVERIFIED,
              Double.NaN,
              "called " + answer.status().label() + ", which no certificate proves or refutes");
    }
    double error = objectiveError(answer);
    // A solve that our limit ended has no time of its own.
    boolean solved =
        instance.expected() == Status.OPTIMAL
            ? flaw.isEmpty()
                && error <= objectiveLimit(accuracy)
                && answer.status() != Status.TIME_LIMIT
            : instance.isProven() && agrees(answer.status());
    if (solved) {
      return result(answer, AnswerCheck.OK, error, "");
    }
    if (!ClaimCheck.isClaim(answer.status())) {
      return result(answer, answer.status().label(), error, answer.toString());
    }
    if (answer.status() == Status.OPTIMAL && flaw.isPresent()) {
      return result(
          answer,
          (answer.hasPoint() ? Status.INACCURATE : Status.FAILED).label(),
          error,
          "called optimal, but " + flaw.get());
    }
    return result(
        answer,
        AnswerCheck.WRONG,
        error,
        "called "
            + describe(answer.status(), objectiveOf(problem, answer))
            + ", but it is proven "
            + describe(instance.expected(), instance.objective()));
  }

  private boolean agrees(Status claimed) {
    return claimed == instance.expected() || claimed == Status.INFEASIBLE_OR_UNBOUNDED;
  }

  private double objectiveError(Solution answer) {
    double difference = Math.abs(objectiveOf(problem, answer) - instance.objective());
    return difference > 0
        ? difference / accuracy.objectiveSize(problem, answer.point())
        : difference;
  }

  private AnswerCheck result(Solution answer, String verdict, double error, String reason) {
    return withFigures(
        problem, answer, verdict, error, reason.isEmpty() ? "" : instance.name() + ": " + reason);
  }

  /** A verdict, with what the answer's own point and multipliers show. */
  static AnswerCheck withFigures(
      Problem problem, Solution answer, String verdict, double objectiveError, String reason) {
    double objective = objectiveOf(problem, answer);
    Optional<DualErrors> dual =
        Double.isNaN(objective) || problem.features().contains(Feature.INTEGER_VARIABLES)
            ? Optional.empty()
            : DualErrors.of(problem, answer);
    return new AnswerCheck(
        verdict,
        answer.status() == Status.OPTIMAL,
        answer.iterations(),
        objective,
        answer.hasPoint()
            ? ResidualChecker.worstViolation(problem, answer.point()).residual()
            : Double.NaN,
        objectiveError,
        dual.map(DualErrors::residual).orElse(Double.NaN),
        dual.map(DualErrors::gap).orElse(Double.NaN),
        String.join("+", answer.bridges()),
        reason);
  }

  /** The point's, whatever the solver says that it is. */
  private static double objectiveOf(Problem problem, Solution answer) {
    return answer.hasPoint() && answer.point().length == problem.variableCount()
        ? problem.objective().valueAt(answer.point())
        : Double.NaN;
  }

  private static String describe(Status status, double objective) {
    return status.label() + (status == Status.OPTIMAL ? " at " + objective : "");
  }
}
