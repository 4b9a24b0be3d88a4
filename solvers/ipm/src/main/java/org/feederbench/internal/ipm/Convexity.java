package org.feederbench.internal.ipm;

import java.util.Arrays;

/** Tests an objective for convexity: without it, a stationary point could pass for the optimum. */
final class Convexity {
  // Published problems are singular and printed to a few digits, which makes them a little
  // indefinite.
  private static final double ALLOWANCE = 1e-7;

  private Convexity() {}

  static boolean isPositiveSemidefinite(SparseMatrix p) {
    double[] diagonal = new double[p.rows()];
    Triplets offDiagonal = new Triplets();
    for (int i = 0; i < p.rows(); i++) {
      for (int k = p.start[i]; k < p.start[i + 1]; k++) {
        if (p.column[k] == i) {
          diagonal[i] = p.value[k];
        } else if (p.column[k] < i) {
          offDiagonal.add(i, p.column[k], p.value[k]);
        }
      }
    }
    if (Arrays.stream(diagonal).anyMatch(entry -> entry < 0)) {
      return false;
    }
    if (offDiagonal.size == 0) {
      return true;
    }
    // With a unit diagonal the test doesn't depend on the units of the variables.
    for (int k = 0; k < offDiagonal.size; k++) {
      offDiagonal.value[k] /=
          Math.sqrt(diagonal[offDiagonal.row[k]] * diagonal[offDiagonal.column[k]]);
    }
    SparseLdl factors = new SparseLdl(offDiagonal, Vectors.ones(p.rows()), new int[p.rows()]);
    for (int i = 0; i < p.rows(); i++) {
      factors.setDiagonal(i, 1 + ALLOWANCE);
    }
    return factors.factor() == 0;
  }
}
