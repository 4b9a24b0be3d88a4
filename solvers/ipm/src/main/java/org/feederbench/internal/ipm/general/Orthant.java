package org.feederbench.internal.ipm.general;

import java.util.Arrays;

/** The rows with {@code s ≥ 0}, where {@code W² = diag(s / z)}. */
final class Orthant implements ConeFamily {
  final int from;
  final int to;
  private final double[] s;
  private final double[] z;
  private final double[] w;

  Orthant(int from, int to) {
    this.from = from;
    this.to = to;
    s = Vectors.ones(to);
    z = Vectors.ones(to);
    w = Vectors.ones(to);
  }

  /** W² in this row. */
  double weight(int row) {
    return s[row] / z[row];
  }

  @Override
  public int degree() {
    return to - from;
  }

  @Override
  public double depth(double[] v) {
    return Arrays.stream(v, from, to).min().orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public void addIdentity(double amount, double[] v) {
    for (int i = from; i < to; i++) {
      v[i] += amount;
    }
  }

  @Override
  public boolean scaleAt(double[] slack, double[] dual) {
    boolean inside = true;
    for (int i = from; i < to; i++) {
      s[i] = slack[i];
      z[i] = dual[i];
      w[i] = Math.sqrt(s[i] / z[i]);
      inside &= s[i] > 0 && z[i] > 0;
    }
    return inside;
  }

  @Override
  public void correctedShift(double[] ds, double[] dz, double target, double[] result) {
    for (int i = from; i < to; i++) {
      result[i] = s[i] + (ds[i] * dz[i] - target) / z[i];
    }
  }

  @Override
  public void scale(double[] v, double[] result) {
    for (int i = from; i < to; i++) {
      result[i] = v[i] * w[i];
    }
  }

  @Override
  public void unscale(double[] v, double[] result) {
    for (int i = from; i < to; i++) {
      result[i] = v[i] / w[i];
    }
  }

  @Override
  public double longestStep(double[] v, double[] dv, double limit) {
    double step = limit;
    for (int i = from; i < to; i++) {
      if (v[i] + step * dv[i] < 0) {
        step = -v[i] / dv[i];
      }
    }
    return step;
  }
}
