package org.feederbench.internal.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.results.output.Digits;
import org.feederbench.internal.results.output.Json;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/**
 * What the commands print of an answer and its proof.
 *
 * @param residual of the answer's point; NaN if it has none
 * @param seconds that the solver took; NaN if it ran elsewhere
 */
record AnswerReport(
    Ruling ruling, double residual, String solver, double seconds, double proofSeconds) {
  /** Without {@code --time-limit}, the search for a certificate ends after this long at least. */
  static final double PROOF_SECONDS = 60;

  static AnswerReport unsupported(UnsupportedException e, String solver) {
    return new AnswerReport(
        Ruling.unproven(Solution.withoutPoint(Status.UNSUPPORTED, String.valueOf(e.getMessage()))),
        Double.NaN,
        solver,
        0,
        0);
  }

  /** Settles a claim within the options' time limit. */
  static AnswerReport settle(
      Problem problem, Solution claim, SolveOptions options, String solver, double seconds) {
    long started = System.nanoTime();
    Ruling ruling = Referees.named(solver).settle(problem, claim, Accuracy.strict(options));
    double proofSeconds = (System.nanoTime() - started) / 1e9;
    Solution answer = ruling.answer();
    double residual =
        answer.hasPoint()
            ? ResidualChecker.worstViolation(problem, answer.point()).residual()
            : Double.NaN;
    // If ipm had to solve again to prove its answer, that is part of its own work.
    boolean again =
        ruling.proof() == Ruling.Source.OWN && !answer.certificate().equals(claim.certificate());
    return new AnswerReport(
        ruling, residual, solver, seconds + (again ? proofSeconds : 0), again ? 0 : proofSeconds);
  }

  void print(Console console) {
    Solution answer = ruling.answer();
    console.result(
        Json.object()
            .put("status", answer.status().label())
            .put("objective", Json.number(objective()))
            .put("residual", Json.number(residual))
            .put("seconds", Json.number(seconds))
            .put("proof", ruling.proof().label())
            .put("bound", Json.number(ruling.bound()))
            .put("proof_seconds", proofSeconds)
            .put("startup_seconds", SolveClock.startupNanos() / 1e9)
            .put("transfer_seconds", SolveClock.transferNanos() / 1e9)
            .put("iterations", answer.iterations())
            .put("solver", solver.isEmpty() ? null : solver)
            .putPOJO("bridges", answer.bridges())
            .put("message", message()),
        Stream.of(
                answer + (isBareClaim() ? ", NOT PROVEN" : ""),
                pointLine(),
                proofLine(),
                solverLine())
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n", "", "\n")));
  }

  private boolean isBareClaim() {
    return ClaimCheck.isClaim(ruling.answer().status()) && !ruling.isProven();
  }

  /** The point of an unbounded or a failed answer has no objective worth quoting. */
  private double objective() {
    Status status = ruling.answer().status();
    return status == Status.FAILED || (ClaimCheck.isClaim(status) && status != Status.OPTIMAL)
        ? Double.NaN
        : ruling.answer().objective();
  }

  private String message() {
    String own = ruling.answer().message();
    return isBareClaim() ? (own.isEmpty() ? "" : own + "; ") + proof() : own;
  }

  private String pointLine() {
    return Double.isNaN(objective())
        ? ""
        : "objective " + objective() + ", residual " + Digits.scientific(residual);
  }

  private String proof() {
    return switch (ruling.proof()) {
      case OWN -> "proven by its own certificate";
      case OTHER -> "proven by a certificate from " + Backends.DEFAULT;
      case NONE ->
          isBareClaim()
              ? "not proven: no certificate that was given or found in time passes the checker"
              : "nothing is proven of this answer";
    };
  }

  private String proofLine() {
    return proof()
        + (Double.isFinite(ruling.bound())
            ? "; the optimum is no better than " + ruling.bound()
            : "");
  }

  private String solverLine() {
    List<String> bridges = ruling.answer().bridges();
    return Double.isNaN(seconds) || solver.isEmpty()
        ? ""
        : solver
            + (bridges.isEmpty() ? "" : " through " + String.join(", ", bridges))
            + ": "
            + ruling.answer().iterations()
            + " iterations, "
            + Digits.fixed(seconds, 3)
            + " s";
  }
}
