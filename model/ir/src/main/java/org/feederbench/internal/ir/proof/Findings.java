package org.feederbench.internal.ir.proof;

/**
 * The result of checking one claim.
 *
 * @param flaw why it isn't proven; empty if it is
 * @param bound on the optimum, in the objective's own sense; not finite if there is none
 * @param gap relative to the objective's size; not finite if there is none
 */
public record Findings(String flaw, double bound, double gap) {
  static Findings of(String flaw) {
    return new Findings(flaw, Double.NaN, Double.NaN);
  }

  public boolean isProven() {
    return flaw.isEmpty();
  }
}
