package org.feederbench.internal.mpc.solving;

import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/**
 * An answer that nothing refutes.
 *
 * @param problem the one asked for, widened by {@code margin}
 * @param tolerance the gap that was asked for and reached
 * @param proof whose certificate, the one in the solution, proves its status
 */
public record Answer(
    Problem problem, Solution solution, double margin, double tolerance, Ruling.Source proof) {
  public boolean isOptimal() {
    return solution.status() == Status.OPTIMAL;
  }

  public boolean isProven() {
    return proof != Ruling.Source.NONE;
  }

  Answer widenedBy(double other) {
    return new Answer(problem, solution, other, tolerance, proof);
  }

  /** The status in words, for an answer that can't be used. */
  public String describe() {
    return solution
        + (ClaimCheck.isClaim(solution.status()) && !isProven() ? ", which is not proven" : "");
  }

  /** With a tighter solution of the same problem. */
  public Answer with(Solution tighter) {
    return new Answer(problem, tighter, margin, tolerance, proof);
  }
}
