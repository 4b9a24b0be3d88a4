package org.feederbench.internal.ir.proof;

import java.util.Arrays;

/** The shortest u that best meets some linear equations, by conjugate gradients (CGLS). */
final class LeastChange {
  private static final int MOST_ITERATIONS = 2000;

  /** The most multiplications by a coefficient, so that a large problem ends in seconds. */
  private static final double MOST_WORK = 1e8;

  private static final double REDUCTION = 1e-9;

  private final int unknowns;
  private int[] index = new int[64];
  private double[] value = new double[64];
  private int terms;
  private int[] start = new int[64];
  private double[] right = new double[64];
  private int equations;

  LeastChange(int unknowns) {
    this.unknowns = unknowns;
  }

  void addTerm(int unknown, double coefficient) {
    if (terms == index.length) {
      index = Arrays.copyOf(index, 2 * terms);
      value = Arrays.copyOf(value, 2 * terms);
    }
    index[terms] = unknown;
    value[terms] = coefficient;
    terms += coefficient == 0 ? 0 : 1;
  }

  /**
   * Scales the equation to unit length, which frees it of its unit. One with no terms is dropped.
   */
  void endEquation(double rightHandSide) {
    double length = 0;
    for (int k = start[equations]; k < terms; k++) {
      length = Math.hypot(length, value[k]);
    }
    if (length == 0) {
      return;
    }
    for (int k = start[equations]; k < terms; k++) {
      value[k] /= length;
    }
    if (equations + 1 == start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
      right = Arrays.copyOf(right, start.length);
    }
    right[equations] = rightHandSide / length;
    start[++equations] = terms;
  }

  double[] solve() {
    double[] u = new double[unknowns];
    double[] residual = Arrays.copyOf(right, equations);
    double[] gradient = new double[unknowns];
    double[] image = new double[equations];
    double slope = multiplyTransposed(residual, gradient);
    double[] direction = gradient.clone();
    double enough = slope * REDUCTION * REDUCTION;
    double limit = Math.min(MOST_ITERATIONS, Math.max(30, MOST_WORK / (terms + unknowns)));
    for (int iteration = 0; iteration < limit && slope > enough; iteration++) {
      double step = slope / multiply(direction, image);
      if (!Double.isFinite(step)) {
        break;
      }
      for (int j = 0; j < equations; j++) {
        residual[j] -= step * image[j];
      }
      double previous = slope;
      slope = multiplyTransposed(residual, gradient);
      for (int i = 0; i < unknowns; i++) {
        u[i] += step * direction[i];
        direction[i] = gradient[i] + slope / previous * direction[i];
      }
    }
    return u;
  }

  /** Returns the result's squared length. */
  private double multiply(double[] vector, double[] result) {
    double squares = 0;
    for (int j = 0; j < equations; j++) {
      double sum = 0;
      for (int k = start[j]; k < start[j + 1]; k++) {
        sum += value[k] * vector[index[k]];
      }
      result[j] = sum;
      squares += sum * sum;
    }
    return squares;
  }

  /** Returns the result's squared length. */
  private double multiplyTransposed(double[] vector, double[] result) {
    Arrays.fill(result, 0);
    for (int j = 0; j < equations; j++) {
      for (int k = start[j]; k < start[j + 1]; k++) {
        result[index[k]] += value[k] * vector[j];
      }
    }
    double squares = 0;
    for (double entry : result) {
      squares += entry * entry;
    }
    return squares;
  }
}
