package org.feederbench.internal.ipm.forest;

/**
 * One vector for each cone {@code l s ≥ p² + q²}, best seen as the Hermitian matrix {@code [l, p +
 * iq; p − iq, s]}. The inner product is that of the matrices, so p and q count twice.
 */
final class ConeVectors {
  final double[] l;
  final double[] s;
  final double[] p;
  final double[] q;

  ConeVectors(int count) {
    l = new double[count];
    s = new double[count];
    p = new double[count];
    q = new double[count];
  }
}
