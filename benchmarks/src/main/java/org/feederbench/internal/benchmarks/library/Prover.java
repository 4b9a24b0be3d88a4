package org.feederbench.internal.benchmarks.library;

import java.util.List;
import java.util.Optional;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** Solves a problem as tightly as a solver can, and has the referee settle the answer. */
public record Prover(Solver solver) {
  public static final String CONFIRMED = "confirmed";

  private static final List<Double> TOLERANCES = List.of(1e-10, 1e-9, 1e-8);

  /** The widest gap of a proof at the last tolerance, relative to an objective of at least 1. */
  private static final double WIDEST_GAP = 1e-6;

  /**
   * An optimum or infeasibility, with a checked certificate.
   *
   * @param bound the proven lower bound; NaN if the problem is infeasible
   */
  public record Proven(Solution answer, double bound) {
    /** Whether the index says the same. */
    boolean confirms(IndexEntry entry) {
      double allowed = WIDEST_GAP * Math.max(1, Math.abs(entry.objective()));
      return answer.status() == entry.expected()
          && (answer.status() == Status.INFEASIBLE
              || (Math.abs(answer.objective() - entry.objective()) <= allowed
                  && entry.bound() <= answer.objective() + allowed));
    }
  }

  /** {@link #CONFIRMED}, {@code refuted}, or {@code unproven} if this solver finds no proof. */
  public String verdictOn(Problem problem, IndexEntry entry) {
    return prove(problem)
        .map(proven -> proven.confirms(entry) ? CONFIRMED : "refuted")
        .orElse("unproven");
  }

  public Optional<Proven> prove(Problem problem) {
    for (double tolerance : TOLERANCES) {
      SolveOptions options = SolveOptions.DEFAULT.withTolerance(tolerance);
      Solution claim = solver.solve(problem, options);
      if (isVerdict(claim)) {
        Ruling ruling = Referees.of(solver).settle(problem, claim, Accuracy.strict(options));
        if (ruling.isProven() && isVerdict(ruling.answer())) {
          return Optional.of(new Proven(ruling.answer(), ruling.bound()));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isVerdict(Solution answer) {
    return answer.status() == Status.OPTIMAL || answer.status() == Status.INFEASIBLE;
  }
}
