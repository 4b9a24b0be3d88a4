package org.feederbench.internal.ipm;

/**
 * {@code minimise ½ x'Px + q'x + constant} subject to {@code Ax + s = b}, where {@code s} is 0 in
 * the first rows, non-negative in the next, and in second-order cones in the rest.
 */
final class ConicForm {
  /** Both triangles. */
  final SparseMatrix p;

  final double[] q;
  final double constant;
  final SparseMatrix a;
  final double[] b;
  final int equalities;

  /** Cone {@code c} has the rows from {@code coneStart[c]} up to {@code coneStart[c + 1]}. */
  final int[] coneStart;

  ConicForm(
      SparseMatrix p,
      double[] q,
      double constant,
      SparseMatrix a,
      double[] b,
      int equalities,
      int[] coneStart) {
    this.p = p;
    this.q = q;
    this.constant = constant;
    this.a = a;
    this.b = b;
    this.equalities = equalities;
    this.coneStart = coneStart;
  }

  int variables() {
    return q.length;
  }

  int rows() {
    return b.length;
  }

  int cones() {
    return coneStart.length - 1;
  }

  ConicForm withoutObjective() {
    SparseMatrix zero = new Triplets().toMatrix(q.length);
    return new ConicForm(zero, new double[q.length], 0, a, b, equalities, coneStart);
  }
}
