package org.feederbench.internal.ir.proof;

/** A plain loop, since a short run checks many vectors before a stream would be compiled. */
final class Finite {
  private Finite() {}

  static boolean all(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
