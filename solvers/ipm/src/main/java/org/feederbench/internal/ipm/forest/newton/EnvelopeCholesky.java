package org.feederbench.internal.ipm.forest.newton;

import java.util.Arrays;

/**
 * {@code L D L'} of a positive semidefinite matrix, each of whose rows is dense from its first
 * entry to the diagonal.
 */
public final class EnvelopeCholesky {
  /** A pivot under this share of its diagonal entry is rounding error. */
  private static final double NOISE = 1e-15;

  /** So many rows share their first column, and are reduced together. */
  private static final int GROUP = 4;

  private final int[] first;

  /** Entry (i, j) is at {@code origin[i] + j}. */
  private final int[] origin;

  private final double[] values;
  private final double[] inversePivot;

  /** Takes the column of each row's first entry. */
  EnvelopeCholesky(int[] first) {
    this.first = first.clone();
    for (int i = 0; i + GROUP <= first.length; i += GROUP) {
      Arrays.fill(
          this.first,
          i,
          i + GROUP,
          Math.min(Math.min(first[i], first[i + 1]), Math.min(first[i + 2], first[i + 3])));
    }
    origin = new int[first.length];
    int size = 0;
    for (int i = 0; i < first.length; i++) {
      origin[i] = size - this.first[i];
      size += i - this.first[i] + 1;
    }
    values = new double[size];
    inversePivot = new double[first.length];
  }

  /** An upper bound on the multiplications in one factorisation. */
  public static double work(int[] first) {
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
      int group = i - i % GROUP;
      boolean grouped = group + GROUP <= first.length;
      if (grouped && i == group) {
        reduceGroup(group);
      }
      for (int j = grouped ? group : first[i]; j < i; j++) {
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

  /** Each earlier row is then read once for four sums, which don't wait for each other. */
  private void reduceGroup(int group) {
    double[] v = values;
    int row0 = origin[group];
    int row1 = origin[group + 1];
    int row2 = origin[group + 2];
    int row3 = origin[group + 3];
    for (int j = first[group] + 1; j < group; j++) {
      int earlier = origin[j];
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int k = Math.max(first[group], first[j]); k < j; k++) {
        double entry = v[earlier + k];
        sum0 += entry * v[row0 + k];
        sum1 += entry * v[row1 + k];
        sum2 += entry * v[row2 + k];
        sum3 += entry * v[row3 + k];
      }
      v[row0 + j] -= sum0;
      v[row1 + j] -= sum1;
      v[row2 + j] -= sum2;
      v[row3 + j] -= sum3;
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
