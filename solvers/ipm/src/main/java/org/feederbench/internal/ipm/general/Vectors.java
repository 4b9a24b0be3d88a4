package org.feederbench.internal.ipm.general;

import java.util.Arrays;

/** Dense vector arithmetic. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  static double dot(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** {@code y += factor · x}. */
  static void add(double factor, double[] x, double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] += factor * x[i];
    }
  }

  /** {@code result = factor · x}. */
  static void scale(double factor, double[] x, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = factor * x[i];
    }
  }

  /** The largest magnitude; NaN if any entry is NaN. */
  static double largest(double[] x) {
    double largest = 0;
    for (double entry : x) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** The largest {@code |x_i / divisor_i|}. */
  static double largestRatio(double[] x, double[] divisor) {
    double largest = 0;
    for (int i = 0; i < x.length; i++) {
      largest = Math.max(largest, Math.abs(x[i] / divisor[i]));
    }
    return largest;
  }

  static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }
}
