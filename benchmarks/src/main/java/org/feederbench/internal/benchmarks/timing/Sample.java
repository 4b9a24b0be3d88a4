package org.feederbench.internal.benchmarks.timing;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/**
 * One timed solve, and the verdict on its answer.
 *
 * @param measured false during warm-up
 * @param verdict {@link #OK}, {@link #WRONG}, or the status that the solve ended with
 * @param residual NaN without a point
 * @param objectiveError against the best known, relative to {@code max(1, |best|)}; NaN without
 *     both
 */
record Sample(
    int instance,
    boolean measured,
    double millis,
    String verdict,
    int iterations,
    double residual,
    double objectiveError,
    String bridges) {
  static final String OK = "ok";
  static final String WRONG = "wrong_answer";

  /**
   * In tolerances. A gap of 1e-8 leaves errors near 1e-7; a hundred times that is another answer.
   */
  static final double OBJECTIVE_LIMIT = 1000;

  static Sample judge(
      int index,
      Instance instance,
      Solution answer,
      SolveOptions options,
      boolean measured,
      double millis) {
    Problem problem = instance.problem();
    double residual =
        answer.hasPoint()
            ? ResidualChecker.worstViolation(problem, answer.point()).residual()
            : Double.NaN;
    double error =
        Math.abs(answer.objective() - instance.objective())
            / Math.max(1, Math.abs(instance.objective()));
    Status status = ResidualChecker.checked(problem, answer, options).status();
    boolean known =
        instance.expected() == Status.OPTIMAL || instance.expected() == Status.INFEASIBLE;
    String verdict;
    if (status != Status.OPTIMAL && status != Status.INFEASIBLE && status != Status.UNBOUNDED) {
      verdict = status.label();
    } else if (!known) {
      verdict = "unverified";
    } else {
      verdict =
          status != instance.expected()
                  || error
                      > OBJECTIVE_LIMIT
                          * Math.max(options.tolerance(), SolveOptions.DEFAULT.tolerance())
              ? WRONG
              : OK;
    }
    return new Sample(
        index,
        measured,
        millis,
        verdict,
        answer.iterations(),
        residual,
        error,
        String.join("+", answer.bridges()));
  }

  boolean isOk() {
    return verdict.equals(OK);
  }

  /** How a fork hands it to the process that started it. */
  String toLine() {
    return Stream.of(
            instance, measured, millis, verdict, iterations, residual, objectiveError, bridges)
        .map(String::valueOf)
        .collect(Collectors.joining(","));
  }

  static Sample fromLine(String line) {
    String[] cell = line.split(",", -1);
    return new Sample(
        Integer.parseInt(cell[0]),
        Boolean.parseBoolean(cell[1]),
        Double.parseDouble(cell[2]),
        cell[3],
        Integer.parseInt(cell[4]),
        Double.parseDouble(cell[5]),
        Double.parseDouble(cell[6]),
        cell[7]);
  }
}
