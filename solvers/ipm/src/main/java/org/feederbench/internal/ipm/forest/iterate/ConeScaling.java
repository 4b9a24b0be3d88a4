package org.feederbench.internal.ipm.forest.iterate;

/**
 * Nesterov-Todd scaling of the blocks' cones, in triangular form. The shear
 *
 * <pre>
 * p' = p − a s,   q' = q − b s,   l' = l − 2a p − 2b q + (a² + b²) s
 * </pre>
 *
 * <p>maps the cone to itself, and makes the scaling point diagonal. The barrier's Hessian is then
 * diagonal too, so its huge and its tiny eigenvalue are never added, and neither is lost.
 */
public final class ConeScaling {
  public final double[] a;
  public final double[] b;

  /** The scaling point's sheared l, and the inverses of that and of its s. */
  public final double[] lSize;

  final double[] lInverse;
  public final double[] sInverse;

  /** The scaling point's determinant, and its inverse. */
  public final double[] area;

  final double[] areaInverse;

  /**
   * The scaled point. Its p and q, like those of every scaled vector, are kept {@code √area} times
   * too large, which saves a root; so a product of two of them takes {@link #areaInverse}.
   */
  final ConeVectors lambda;

  /** λ's determinant, and the inverses of that and of its trace. */
  final double[] determinant;

  final double[] determinantInverse;
  final double[] traceInverse;

  public ConeScaling(int slots) {
    a = new double[slots];
    b = new double[slots];
    lSize = new double[slots];
    lInverse = new double[slots];
    sInverse = new double[slots];
    area = new double[slots];
    areaInverse = new double[slots];
    lambda = new ConeVectors(slots);
    determinant = new double[slots];
    determinantInverse = new double[slots];
    traceInverse = new double[slots];
  }

  /** How far l, unsheared, gives under a unit pull while s is held. */
  public double lCompliance(int i) {
    return lSize[i] * lSize[i] + 2 * area[i] * (a[i] * a[i] + b[i] * b[i]);
  }

  /** Makes the complementarity NaN if rounding has put a point outside its cone. */
  public void scale(int from, int to, ConeVectors x, ConeVectors z, PassTotals totals) {
    double complementarity = 0;
    for (int i = from; i < to; i++) {
      double l = x.l[i];
      double s = x.s[i];
      double p = x.p[i];
      double q = x.q[i];
      double zl = z.l[i];
      double zp = z.p[i];
      double zq = z.q[i];
      double primal = l * s - (p * p + q * q);
      double dual = zl * z.s[i] - (zp * zp + zq * zq);
      double product = l * zl + s * z.s[i] + 2 * (p * zp + q * zq);
      double mean = primal > 0 ? Math.sqrt(primal * dual) : Double.NaN;
      double squares = product > 2 * mean ? product : 2 * mean;
      double trace = Math.sqrt(squares + 2 * mean);
      // The scaling point is a multiple of mean · X + det X · adj Z. One division gives four
      // inverses.
      double corner = mean * s + primal * zl;
      double first = corner * mean;
      double second = primal * trace;
      double inverse = 1 / (first * second);
      double overFirst = inverse * second;
      double overSecond = inverse * first;
      double overCorner = overFirst * mean;
      double overMean = overFirst * corner;
      double shearP = (mean * p - primal * zp) * overCorner;
      double shearQ = (mean * q - primal * zq) * overCorner;
      double size = second * overCorner;
      double overS = mean * trace * overCorner;
      a[i] = shearP;
      b[i] = shearQ;
      lSize[i] = size;
      lInverse[i] = corner * overSecond;
      sInverse[i] = overS;
      area[i] = primal * overMean;
      areaInverse[i] = mean * trace * overSecond;
      lambda.l[i] = size * zl;
      lambda.s[i] = overS * s;
      lambda.p[i] = p - shearP * s;
      lambda.q[i] = q - shearQ * s;
      determinant[i] = mean;
      determinantInverse[i] = overMean;
      traceInverse[i] = primal * overSecond;
      complementarity += squares;
    }
    totals.complementarity += complementarity;
  }
}
