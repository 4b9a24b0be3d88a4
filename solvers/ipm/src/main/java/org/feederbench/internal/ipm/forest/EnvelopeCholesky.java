package org.feederbench.internal.ipm.forest;

import java.util.Arrays;

/**
 * {@code L D L'} of a positive semidefinite matrix, each of whose rows is dense from its first
 * entry to the diagonal.
 */
final class EnvelopeCholesky {
  /** A pivot under this share of its diagonal entry is rounding error. */
  private static final double NOISE = 1e-15;

  private final int[] first;

  /** Entry (i, j) is at {@code origin[i] + j}. */
  private final int[] origin;

  private final double[] values;
  private final double[] inversePivot;

  /** Takes the column of each row's first entry. */
  EnvelopeCholesky(int[] first) {
    this.first = first;
    origin = new int[first.length];
    int size = 0;
    for (int i = 0; i < first.length; i++) {
      origin[i] = size - first[i];
      size += i - first[i] + 1;
    }
    values = new double[size];
    inversePivot = new double[first.length];
  }

  /** An upper bound on the multiplications in one factorisation. */
  static double work(int[] first) {
    int[] opening = new int[first.length];
    for (int column : first) {
      opening[column]++;
    }
    double work = 0;
    for (int j = 0, height = 0; j < first.length; j++) {
      height += opening[j] - 1;
      work += 0.5 * height * height;
    }
    return work;
  }

  void clear() {
    Arrays.fill(values, 0);
  }

  /** Adds to an entry and, off the diagonal, to its mirror image. */
  void add(int i, int j, double value) {
    values[i > j ? origin[i] + j : origin[j] + i] += value;
  }

  void factor() {
    for (int i = 0; i < first.length; i++) {
      int row = origin[i];
      for (int j = first[i] + 1; j < i; j++) {
        int from = Math.max(first[i], first[j]);
        values[row + j] -= dot(values, row + from, values, origin[j] + from, j - from);
      }
      double pivot = values[row + i];
      for (int j = first[i]; j < i; j++) {
        double entry = values[row + j];
        values[row + j] = entry * inversePivot[j];
        pivot -= entry * values[row + j];
      }
      // A row that depends on earlier ones is left out of the step.
      inversePivot[i] = pivot > NOISE * Math.abs(values[row + i]) ? 1 / pivot : 0;
    }
  }

  /** Solves in place. */
  void solve(double[] x) {
    for (int i = 0; i < first.length; i++) {
      x[i] -= dot(values, origin[i] + first[i], x, first[i], i - first[i]);
    }
    for (int i = 0; i < first.length; i++) {
      x[i] *= inversePivot[i];
    }
    for (int i = first.length - 1; i >= 0; i--) {
      double entry = x[i];
      for (int j = first[i], row = origin[i]; j < i; j++) {
        x[j] -= values[row + j] * entry;
      }
    }
  }

  /** Two sums, so that one addition needn't wait for the last. */
  private static double dot(double[] a, int aFrom, double[] b, int bFrom, int length) {
    double even = 0;
    double odd = 0;
    int k = 0;
    for (; k < length - 1; k += 2) {
      even += a[aFrom + k] * b[bFrom + k];
      odd += a[aFrom + k + 1] * b[bFrom + k + 1];
    }
    return k < length ? even + odd + a[aFrom + k] * b[bFrom + k] : even + odd;
  }
}
