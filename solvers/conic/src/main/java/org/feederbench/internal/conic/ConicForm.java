package org.feederbench.internal.conic;

import java.util.stream.IntStream;

/**
 * {@code minimise ½ x'Px + q'x + constant} subject to {@code Ax + s = b}, where {@code s} is 0 in
 * the first rows, non-negative in the next, and in second-order cones in the rest.
 */
public final class ConicForm {
  /** Both triangles. */
  public final SparseMatrix p;

  public final double[] q;
  public final double constant;
  public final SparseMatrix a;
  public final double[] b;
  public final int equalities;

  /** Cone {@code c} has the rows from {@code coneStart[c]} up to {@code coneStart[c + 1]}. */
  public final int[] coneStart;

  public final FormUnits units;

  /** The variables that must be whole numbers; none unless the backend declares integers. */
  public final int[] integers;

  ConicForm(
      SparseMatrix p,
      double[] q,
      double constant,
      SparseMatrix a,
      double[] b,
      int equalities,
      int[] coneStart,
      int[] integers,
      FormUnits units) {
    this.integers = integers;
    this.units = units;
    this.p = p;
    this.q = q;
    this.constant = constant;
    this.a = a;
    this.b = b;
    this.equalities = equalities;
    this.coneStart = coneStart;
  }

  public int variables() {
    return q.length;
  }

  public int rows() {
    return b.length;
  }

  public int cones() {
    return coneStart.length - 1;
  }

  /** The number of non-negative rows. */
  public int inequalities() {
    return coneStart[0] - equalities;
  }

  public int[] coneSizes() {
    return IntStream.range(0, cones()).map(c -> coneStart[c + 1] - coneStart[c]).toArray();
  }

  /** P's upper triangle in compressed columns, sorted. */
  public SparseMatrix upperP() {
    Triplets entries = new Triplets();
    for (int i = 0; i < variables(); i++) {
      for (int k = p.start[i]; k < p.start[i + 1]; k++) {
        if (p.column[k] >= i) {
          entries.add(p.column[k], i, p.value[k]);
        }
      }
    }
    return entries.toMatrix(variables());
  }

  public double objectiveAt(double[] x) {
    double[] px = new double[x.length];
    p.multiply(x, px);
    return constant
        + IntStream.range(0, x.length).mapToDouble(j -> (px[j] / 2 + q[j]) * x[j]).sum();
  }

  ConicForm withoutObjective() {
    SparseMatrix zero = new Triplets().toMatrix(q.length);
    return new ConicForm(
        zero,
        new double[q.length],
        0,
        a,
        b,
        equalities,
        coneStart,
        integers,
        units.withoutObjective());
  }
}
