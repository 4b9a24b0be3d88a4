package org.feederbench.internal.ipm.general;

/**
 * The cones {@code v₀ ≥ ‖v₁‖}. Each has {@code W = η [w₀ w₁'; w₁ I + w₁w₁' / (1 + w₀)]}, with
 * {@code w₀² − ‖w₁‖² = 1}.
 */
final class SecondOrderCones implements ConeFamily {
  final int[] start;
  final double[] eta;
  final double[] w;
  private final double[] lambda;

  /** {@code λ₀² − ‖λ₁‖²}, which would cancel if it were computed from λ. */
  private final double[] lambdaDeterminant;

  private final double[] scaledS;
  private final double[] scaledZ;

  SecondOrderCones(int[] start) {
    this.start = start;
    int rows = start[start.length - 1];
    eta = Vectors.ones(start.length - 1);
    lambdaDeterminant = new double[eta.length];
    w = new double[rows];
    lambda = new double[rows];
    scaledS = new double[rows];
    scaledZ = new double[rows];
    addIdentity(1, w);
  }

  /** {@code ‖v₁‖} in cone c. */
  double radius(int c, double[] v) {
    return Math.sqrt(Vectors.dot(v, v, start[c] + 1, start[c + 1]));
  }

  private double determinant(int c, double[] v) {
    double radius = radius(c, v);
    return (v[start[c]] - radius) * (v[start[c]] + radius);
  }

  @Override
  public int degree() {
    return eta.length;
  }

  @Override
  public double depth(double[] v) {
    double depth = Double.POSITIVE_INFINITY;
    for (int c = 0; c < eta.length; c++) {
      depth = Math.min(depth, v[start[c]] - radius(c, v));
    }
    return depth;
  }

  @Override
  public void addIdentity(double amount, double[] v) {
    for (int c = 0; c < eta.length; c++) {
      v[start[c]] += amount;
    }
  }

  @Override
  public boolean scaleAt(double[] s, double[] z) {
    for (int c = 0; c < eta.length; c++) {
      int head = start[c];
      int end = start[c + 1];
      double sNorm = Math.sqrt(determinant(c, s));
      double zNorm = Math.sqrt(determinant(c, z));
      if (!(sNorm > 0 && zNorm > 0)) {
        return false;
      }
      double product = sNorm * zNorm;
      double gamma = Math.sqrt((1 + Math.max(1, Vectors.dot(s, z, head, end) / product)) / 2);
      double s0 = s[head] / sNorm;
      double z0 = z[head] / zNorm;
      double size = Math.sqrt(product);
      double share = size / (s0 + z0 + 2 * gamma);
      for (int i = head + 1; i < end; i++) {
        double si = s[i] / sNorm;
        double zi = z[i] / zNorm;
        w[i] = (si - zi) / (2 * gamma);
        lambda[i] = share * ((gamma + z0) * si + (gamma + s0) * zi);
      }
      w[head] = Math.sqrt(1 + Vectors.dot(w, w, head + 1, end));
      lambda[head] = size * gamma;
      lambdaDeterminant[c] = product;
      eta[c] = Math.sqrt(sNorm / zNorm);
    }
    return true;
  }

  /** {@code result = W v} for power 1, and {@code W⁻¹ v} for power −1. They may be one array. */
  private void multiply(int c, int power, double[] v, double[] result) {
    int head = start[c];
    double factor = power > 0 ? eta[c] : 1 / eta[c];
    double inner = power * Vectors.dot(w, v, head + 1, start[c + 1]);
    double along = power * (v[head] + inner / (1 + w[head]));
    result[head] = factor * (w[head] * v[head] + inner);
    for (int i = head + 1; i < start[c + 1]; i++) {
      result[i] = factor * (v[i] + along * w[i]);
    }
  }

  @Override
  public void correctedShift(double[] ds, double[] dz, double target, double[] result) {
    for (int c = 0; c < eta.length; c++) {
      int head = start[c];
      int end = start[c + 1];
      multiply(c, -1, ds, scaledS);
      multiply(c, 1, dz, scaledZ);
      double first = Vectors.dot(scaledS, scaledZ, head, end) - target;
      for (int i = head + 1; i < end; i++) {
        result[i] = scaledS[head] * scaledZ[i] + scaledZ[head] * scaledS[i];
      }
      // Divide by λ in the Jordan algebra, then add λ \ (λ∘λ) = λ.
      double quotient =
          (lambda[head] * first - Vectors.dot(lambda, result, head + 1, end))
              / lambdaDeterminant[c];
      result[head] = quotient + lambda[head];
      for (int i = head + 1; i < end; i++) {
        result[i] = (result[i] - quotient * lambda[i]) / lambda[head] + lambda[i];
      }
      multiply(c, 1, result, result);
    }
  }

  @Override
  public void scale(double[] v, double[] result) {
    for (int c = 0; c < eta.length; c++) {
      multiply(c, 1, v, result);
    }
  }

  @Override
  public void unscale(double[] v, double[] result) {
    for (int c = 0; c < eta.length; c++) {
      multiply(c, -1, v, result);
    }
  }

  @Override
  public double longestStep(double[] v, double[] dv, double limit) {
    double step = limit;
    for (int c = 0; c < eta.length; c++) {
      // Map v to the identity; the step then ends where the mapped dv's least eigenvalue says.
      int head = start[c];
      int end = start[c + 1];
      double norm = Math.sqrt(determinant(c, v));
      double along = (v[head] * dv[head] - Vectors.dot(v, dv, head + 1, end)) / norm;
      double factor = (along + dv[head]) / (v[head] + norm);
      double squares = 0;
      for (int i = head + 1; i < end; i++) {
        double across = dv[i] - factor * v[i];
        squares += across * across;
      }
      double descent = Math.sqrt(squares) - along;
      if (descent * step > norm) {
        step = norm / descent;
      }
    }
    return step;
  }
}
