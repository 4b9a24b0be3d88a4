package org.feederbench.internal.ipm.forest.iterate;

/**
 * What a step should make of each product of a slack and its dual.
 *
 * @param target the new μ
 * @param trust the share of the predictor's second-order term to allow for
 * @param kept the share of the present product that stays
 */
public record CentringTarget(double target, double trust, double kept) {
  /** So short a step has next to no rounding error: it does the work of iterative refinement. */
  public static final CentringTarget RESIDUALS_ONLY = new CentringTarget(0, 0, 1);
}
