package org.feederbench.internal.ipm;

import java.util.Arrays;

/** A matrix in compressed rows. */
final class SparseMatrix {
  final int[] start;
  final int[] column;
  final double[] value;

  SparseMatrix(int[] start, int[] column, double[] value) {
    this.start = start;
    this.column = column;
    this.value = value;
  }

  int rows() {
    return start.length - 1;
  }

  /** {@code result = M x}. */
  void multiply(double[] x, double[] result) {
    for (int i = 0; i + 1 < start.length; i++) {
      double sum = 0;
      for (int k = start[i]; k < start[i + 1]; k++) {
        sum += value[k] * x[column[k]];
      }
      result[i] = sum;
    }
  }

  /** {@code result = M' y}. */
  void multiplyTransposed(double[] y, double[] result) {
    Arrays.fill(result, 0);
    for (int i = 0; i + 1 < start.length; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        result[column[k]] += value[k] * y[i];
      }
    }
  }

  /** Replaces M by {@code diag(left) M diag(right)}. */
  void scale(double[] left, double[] right) {
    for (int i = 0; i + 1 < start.length; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        value[k] *= left[i] * right[column[k]];
      }
    }
  }
}
