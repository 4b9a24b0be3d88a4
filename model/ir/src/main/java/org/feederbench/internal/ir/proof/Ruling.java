package org.feederbench.internal.ir.proof;

import java.util.Locale;
import java.util.Optional;
import org.feederbench.ir.Solution;

/**
 * What may be said of a solver's answer.
 *
 * @param answer the solver's, with the certificate that proves it, if any. If it was refuted, its
 *     status is {@code INACCURATE} where it has a feasible point and {@code FAILED} otherwise, and
 *     its message says what was claimed
 * @param bound the proven bound on the optimum; NaN if there is none
 * @param refuted whether a proof or a checked point contradicts the claim. A point that only misses
 *     its own constraints is {@code INACCURATE} too, but contradicted only if the truth differs
 * @param truth the proven answer, where one was found: {@code answer} itself, or another solver's
 */
public record Ruling(
    Solution answer, Source proof, double bound, boolean refuted, Optional<Solution> truth) {
  /** Whose certificate proves the answer. */
  public enum Source {
    OWN,
    OTHER,
    NONE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Ruling unproven(Solution answer) {
    return new Ruling(answer, Source.NONE, Double.NaN, false, Optional.empty());
  }

  public boolean isProven() {
    return proof != Source.NONE;
  }
}
