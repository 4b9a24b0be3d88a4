package org.feederbench.ir;

import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ClaimCheck;

/**
 * Judges whether an answer's certificate proves its status, on the original problem. No backend may
 * use this class. Every measure is relative to quantities in the same unit, so rescaling a row, a
 * variable or the objective changes no verdict.
 *
 * <ul>
 *   <li>{@link Status#OPTIMAL} needs a feasible point, and multipliers or a tree of them whose
 *       bound meets its objective, both to 100 times the tolerance.
 *   <li>{@link Status#INFEASIBLE} needs a Farkas ray, or a tree of them.
 *   <li>{@link Status#UNBOUNDED} needs a feasible point and an improving ray, and {@link
 *       Status#INFEASIBLE_OR_UNBOUNDED} the ray alone.
 * </ul>
 *
 * <p>A certificate that passes is exact for a problem in which no coefficient differs from this
 * one's by more than a part in 10⁹. The manual's page on proofs says what follows from that.
 */
public final class ProofChecker {
  private ProofChecker() {}

  /** Checks an answer that was solved with these options. */
  public static Proof check(Problem problem, Solution answer, SolveOptions options) {
    return new Proof(new ClaimCheck(problem, Accuracy.unitFree(options)).check(answer));
  }
}
