package org.feederbench.internal.ir.scaling;

import java.util.Arrays;

/**
 * Fits unknown base-2 logarithms to observations, each of which says that a short sum of them
 * should be the logarithm of one of the problem's numbers. It is least squares, repeated with less
 * weight on the observations that are far off.
 */
final class LogFit {
  /** How an observation may be wrong. */
  enum Kind {
    /** It says how large something is. */
    EXACT,
    /** A limit that may be far from binding: the sum may well be smaller. */
    AT_MOST,
    /** A term that may be negligible: the sum may well be larger. */
    AT_LEAST
  }

  private static final int ROUNDS = 3;
  private static final int MOST_ITERATIONS = 200;

  /** An error in a logarithm that changes no size by much. */
  private static final double NEGLIGIBLE = 0.02;

  /**
   * An observation that is off by this many doublings, on its doubtful side, has half the weight.
   */
  private static final double TOLERATED = 4;

  private static final int WIDTH = 3;

  private final int unknowns;
  private int[] index = new int[64 * WIDTH];
  private double[] factor = new double[64 * WIDTH];
  private double[] target = new double[64];
  private double[] prior = new double[64];
  private Kind[] kind = new Kind[64];
  private int count;
  private int filled;

  LogFit(int unknowns) {
    this.unknowns = unknowns;
  }

  /** Adds a term to the sum of the observation being made. */
  LogFit term(int unknown, double coefficient) {
    if (count == target.length) {
      index = Arrays.copyOf(index, 2 * count * WIDTH);
      factor = Arrays.copyOf(factor, 2 * count * WIDTH);
      target = Arrays.copyOf(target, 2 * count);
      prior = Arrays.copyOf(prior, 2 * count);
      kind = Arrays.copyOf(kind, 2 * count);
    }
    index[WIDTH * count + filled] = unknown;
    factor[WIDTH * count + filled++] = coefficient;
    return this;
  }

  /** Ends the observation. A number that is 0 or infinite says nothing. */
  void is(double number, Kind doubt, double weight) {
    Arrays.fill(factor, WIDTH * count + filled, WIDTH * (count + 1), 0);
    filled = 0;
    if (number != 0 && Double.isFinite(number)) {
      // StrictMath, so that every machine scales a problem alike.
      target[count] = StrictMath.log(Math.abs(number)) / StrictMath.log(2);
      prior[count] = weight;
      kind[count++] = doubt;
    }
  }

  /** An unknown that nothing determines stays at 0. */
  double[] solve() {
    double[] logs = new double[unknowns];
    double[] weight = Arrays.copyOf(prior, count);
    for (int round = 0; round < ROUNDS; round++) {
      improve(logs, weight);
      for (int i = 0; i < count; i++) {
        double error = (sum(i, logs) - target[i]) / TOLERATED;
        boolean doubtful = kind[i] == (error < 0 ? Kind.AT_MOST : Kind.AT_LEAST);
        weight[i] = doubtful ? prior[i] / (1 + error * error * error * error) : prior[i];
      }
    }
    return logs;
  }

  /** Conjugate gradients on the normal equations, with their diagonal as the preconditioner. */
  private void improve(double[] logs, double[] weight) {
    double[] diagonal = new double[unknowns];
    double[] residual = new double[unknowns];
    for (int i = 0; i < count; i++) {
      spread(i, weight[i] * (target[i] - sum(i, logs)), residual);
      for (int k = WIDTH * i; k < WIDTH * (i + 1); k++) {
        diagonal[index[k]] += weight[i] * factor[k] * factor[k];
      }
    }
    double[] direction = new double[unknowns];
    double[] image = new double[unknowns];
    double previous = 1;
    double moved = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS && moved > NEGLIGIBLE; iteration++) {
      double slope = 0;
      for (int j = 0; j < unknowns; j++) {
        slope += diagonal[j] == 0 ? 0 : residual[j] * residual[j] / diagonal[j];
      }
      if (slope < 1e-12) {
        return;
      }
      for (int j = 0; j < unknowns; j++) {
        direction[j] =
            diagonal[j] == 0 ? 0 : residual[j] / diagonal[j] + slope / previous * direction[j];
      }
      previous = slope;
      double step = slope / multiply(direction, weight, image);
      moved = 0;
      for (int j = 0; j < unknowns; j++) {
        logs[j] += step * direction[j];
        residual[j] -= step * image[j];
        moved = Math.max(moved, Math.abs(step * direction[j]));
      }
    }
  }

  /** Returns the curvature along the direction. */
  private double multiply(double[] direction, double[] weight, double[] image) {
    Arrays.fill(image, 0);
    double curvature = 0;
    for (int i = 0; i < count; i++) {
      double along = sum(i, direction);
      curvature += weight[i] * along * along;
      spread(i, weight[i] * along, image);
    }
    return curvature;
  }

  private double sum(int i, double[] logs) {
    int k = WIDTH * i;
    return factor[k] * logs[index[k]]
        + factor[k + 1] * logs[index[k + 1]]
        + factor[k + 2] * logs[index[k + 2]];
  }

  private void spread(int i, double amount, double[] sums) {
    for (int k = WIDTH * i; k < WIDTH * (i + 1); k++) {
      sums[index[k]] += amount * factor[k];
    }
  }
}
