package org.feederbench.internal.ir.proof;

import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;

/**
 * Settles what a solver claims. A claim is proven by a checked certificate, whichever solver
 * supplied it; one that a proof or a checked point refutes is never passed on.
 */
public interface Referee {
  /** Takes the solver's word, after the check of its point. For use inside a timed region only. */
  Referee ABSENT =
      (problem, claim, accuracy) ->
          Ruling.unproven(ResidualChecker.checked(problem, claim, accuracy.options()));

  /** Spends at most the time limit in the accuracy's options on finding a certificate. */
  Ruling settle(Problem problem, Solution claim, Accuracy accuracy);
}
