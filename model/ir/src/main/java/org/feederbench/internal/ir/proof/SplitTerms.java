package org.feederbench.internal.ir.proof;

import org.feederbench.internal.ir.packed.PackedTerms;
import org.feederbench.ir.Problem;

/**
 * An expression at a point, with its integers counted as constants. They are exact, so a large
 * coefficient on one, a "big M", excuses no error in the rest.
 */
final class SplitTerms {
  /** What is left of constants that cancel, up to this share of them, is rounding. */
  private static final double ROUNDING = 1e-11;

  /** The sum of the continuous terms, and the largest. */
  final double value;

  final double largest;

  private final Sum constant = new Sum();

  SplitTerms(Problem problem, PackedTerms terms, int expression, double[] point) {
    Sum sum = new Sum();
    double most = 0;
    constant.add(terms.constant(expression));
    for (int k = terms.start(expression); k < terms.end(expression); k++) {
      int j = terms.variable(k);
      double term = terms.coefficient(k) * point[j];
      if (problem.isInteger(j)) {
        constant.add(term);
      } else {
        sum.add(term);
        most = Math.max(most, Math.abs(term));
      }
    }
    value = sum.value();
    largest = most;
  }

  /** A limit on the whole as a limit on the continuous terms. */
  double less(double limit) {
    double rest = limit - constant.value();
    return Math.abs(rest) <= rounding() ? 0 : rest;
  }

  double rounding() {
    return ROUNDING * constant.magnitude();
  }
}
