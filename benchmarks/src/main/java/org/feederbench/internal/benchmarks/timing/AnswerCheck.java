package org.feederbench.internal.benchmarks.timing;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The verdict on an answer.
 *
 * @param verdict {@link #OK}, {@link #WRONG}, {@link #UNVERIFIED}, or the status that the solve
 *     ended with
 * @param residual NaN without a point
 * @param objectiveError against the proven optimum, relative to the objective's size; NaN without
 *     both
 * @param dualResidual of the solver's own multipliers; NaN if it gave none, and for integer
 *     problems
 * @param gap between the objective and the dual objective of those multipliers
 */
public record AnswerCheck(
    String verdict,
    boolean calledOptimal,
    double iterations,
    double objective,
    double residual,
    double objectiveError,
    double dualResidual,
    double gap,
    String bridges,
    String reason) {
  public static final String OK = "ok";
  static final String WRONG = "wrong_answer";
  static final String UNVERIFIED = "unverified";

  static AnswerCheck failure(String verdict, String reason) {
    double none = Double.NaN;
    return new AnswerCheck(verdict, false, none, none, none, none, none, none, "", reason);
  }

  public boolean passed() {
    return verdict.equals(OK);
  }

  /** Stands for several answers: a failure if there is one, with the worst of each error. */
  static AnswerCheck worstOf(List<AnswerCheck> all, double iterations) {
    AnswerCheck shown =
        all.stream().filter(each -> !each.passed()).findFirst().orElse(all.get(all.size() - 1));
    return new AnswerCheck(
        shown.verdict,
        shown.calledOptimal,
        iterations,
        shown.objective,
        largest(all, AnswerCheck::residual),
        largest(all, AnswerCheck::objectiveError),
        largest(all, AnswerCheck::dualResidual),
        largest(all, AnswerCheck::gap),
        all.stream()
            .map(AnswerCheck::bridges)
            .max(Comparator.comparingInt(String::length))
            .orElse(""),
        shown.reason);
  }

  private static double largest(List<AnswerCheck> all, ToDoubleFunction<AnswerCheck> figure) {
    return all.stream()
        .mapToDouble(figure)
        .filter(value -> !Double.isNaN(value))
        .max()
        .orElse(Double.NaN);
  }
}
