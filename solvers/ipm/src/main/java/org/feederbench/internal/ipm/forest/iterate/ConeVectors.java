package org.feederbench.internal.ipm.forest.iterate;

/**
 * One vector for each cone {@code l s ≥ p² + q²}, best seen as the Hermitian matrix {@code [l, p +
 * iq; p − iq, s]}. The inner product is that of the matrices, so p and q count twice.
 */
public final class ConeVectors {
  public final double[] l;
  public final double[] s;
  public final double[] p;
  public final double[] q;

  ConeVectors(int count) {
    l = new double[count];
    s = new double[count];
    p = new double[count];
    q = new double[count];
  }
}
