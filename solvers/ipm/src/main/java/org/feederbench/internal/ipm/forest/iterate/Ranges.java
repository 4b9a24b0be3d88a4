package org.feederbench.internal.ipm.forest.iterate;

/** Arithmetic on a range of arrays, in loops that the JIT vectorises. */
final class Ranges {
  private Ranges() {}

  /** {@code y += factor · x}. */
  static void add(int from, int to, double factor, double[] x, double[] y) {
    for (int i = from; i < to; i++) {
      y[i] += factor * x[i];
    }
  }
}
