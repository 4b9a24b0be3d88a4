package org.feederbench.internal.mpc.run;

/**
 * The exactness test of one step.
 *
 * @param phantomPower losses that only the relaxation has, in per unit
 * @param mismatch the worst gap between relaxed and true voltages; NaN if there is no power flow
 */
public record Exactness(Verdict verdict, double phantomPower, double mismatch) {
  public boolean isExact() {
    return verdict == Verdict.EXACT;
  }
}
