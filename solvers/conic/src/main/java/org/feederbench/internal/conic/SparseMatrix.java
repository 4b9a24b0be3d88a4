package org.feederbench.internal.conic;

import java.util.Arrays;

/** A matrix in compressed rows. */
public final class SparseMatrix {
  public final int[] start;
  public final int[] column;
  public final double[] value;

  SparseMatrix(int[] start, int[] column, double[] value) {
    this.start = start;
    this.column = column;
    this.value = value;
  }

  public int rows() {
    return start.length - 1;
  }

  /** {@code result = M x}. */
  public void multiply(double[] x, double[] result) {
    for (int i = 0; i + 1 < start.length; i++) {
      double sum = 0;
      for (int k = start[i]; k < start[i + 1]; k++) {
        sum += value[k] * x[column[k]];
      }
      result[i] = sum;
    }
  }

  /** {@code result = M' y}. */
  public void multiplyTransposed(double[] y, double[] result) {
    Arrays.fill(result, 0);
    for (int i = 0; i + 1 < start.length; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        result[column[k]] += value[k] * y[i];
      }
    }
  }

  /** The transpose of the rows in {@code [from, to)}: those rows in compressed columns, sorted. */
  public SparseMatrix transposeOfRows(int from, int to, int columns) {
    Triplets entries = new Triplets();
    for (int i = from; i < to; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        entries.add(column[k], i - from, value[k]);
      }
    }
    return entries.toMatrix(columns);
  }

  /** Replaces M by {@code diag(left) M diag(right)}. */
  public void scale(double[] left, double[] right) {
    for (int i = 0; i + 1 < start.length; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        value[k] *= left[i] * right[column[k]];
      }
    }
  }
}
