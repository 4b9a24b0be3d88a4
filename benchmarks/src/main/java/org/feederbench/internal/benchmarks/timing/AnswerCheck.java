package org.feederbench.internal.benchmarks.timing;

import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/**
 * The verdict on an answer.
 *
 * @param verdict {@link #OK}, {@link #WRONG}, or the status that the solve ended with
 * @param residual NaN without a point
 * @param objectiveError against the best known, relative to {@code max(1, |best|)}; NaN without
 *     both
 */
public record AnswerCheck(
    String verdict,
    boolean calledOptimal,
    double iterations,
    double objective,
    double residual,
    double objectiveError,
    String bridges,
    String reason) {
  public static final String OK = "ok";
  static final String WRONG = "wrong_answer";

  /**
   * In tolerances. A gap of 1e-8 leaves errors near 1e-7; a hundred times that is another answer.
   */
  private static final double OBJECTIVE_LIMIT = 1000;

  /** A point that is any less feasible may owe its lower objective to that. */
  private static final double CONVINCING_RESIDUAL = 1e-9;

  static AnswerCheck failure(String verdict, String reason) {
    return new AnswerCheck(
        verdict, false, Double.NaN, Double.NaN, Double.NaN, Double.NaN, "", reason);
  }

  static AnswerCheck of(Instance instance, Solution answer, SolveOptions options) {
    Problem problem = instance.problem();
    double residual =
        answer.hasPoint()
            ? ResidualChecker.worstViolation(problem, answer.point()).residual()
            : Double.NaN;
    double excess = excess(answer.objective(), instance.objective());
    double limit = limit(options.tolerance());
    Solution checked = ResidualChecker.checked(problem, answer, options);
    Status status = checked.status();
    String verdict;
    String reason = checked.toString();
    if (status != Status.OPTIMAL && status != Status.INFEASIBLE && status != Status.UNBOUNDED) {
      verdict = status.label();
    } else if (instance.expected() != Status.OPTIMAL && instance.expected() != Status.INFEASIBLE) {
      verdict = "unverified";
    } else if (status == Status.OPTIMAL && residual <= CONVINCING_RESIDUAL && !(excess >= -limit)) {
      // It refutes the frozen answer, and is now the best known.
      verdict = OK;
      excess = 0;
    } else {
      verdict = status != instance.expected() || Math.abs(excess) > limit ? WRONG : OK;
      reason =
          "called "
              + describe(status, answer.objective())
              + ", but the best known is "
              + describe(instance.expected(), instance.objective());
    }
    return new AnswerCheck(
        verdict,
        answer.status() == Status.OPTIMAL,
        answer.iterations(),
        answer.objective(),
        residual,
        Math.abs(excess),
        String.join("+", answer.bridges()),
        verdict.equals(OK) ? "" : instance.name() + ": " + reason);
  }

  private static String describe(Status status, double objective) {
    return status.label() + (status == Status.OPTIMAL ? " at " + objective : "");
  }

  static double excess(double objective, double best) {
    return (objective - best) / Math.max(1, Math.abs(best));
  }

  static double limit(double tolerance) {
    return OBJECTIVE_LIMIT * Math.max(tolerance, SolveOptions.DEFAULT.tolerance());
  }

  public boolean passed() {
    return verdict.equals(OK);
  }

  /** Whether other solvers' answers may be held against this one. */
  boolean convinces() {
    return passed() && calledOptimal && residual <= CONVINCING_RESIDUAL;
  }

  /** The verdict once another solver has shown a checked point with this objective. */
  AnswerCheck against(double best, double tolerance) {
    double excess = excess(objective, best);
    return !passed() || Double.isNaN(best) || excess <= limit(tolerance)
        ? this
        : new AnswerCheck(
            WRONG,
            calledOptimal,
            iterations,
            objective,
            residual,
            excess,
            bridges,
            "another solver found a checked point with the objective " + best);
  }
}
