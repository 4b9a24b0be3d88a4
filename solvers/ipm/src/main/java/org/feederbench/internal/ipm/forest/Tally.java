package org.feederbench.internal.ipm.forest;

/**
 * What the passes over one part of the problem add up. Parts are merged in a fixed order, whatever
 * the threads do.
 */
final class Tally {
  double primalError;
  double dualError;

  /** The largest entry of the objective's Hessian times the point, or times the step. */
  double curvatureSize;

  double objective;

  /** The sum of all products of a slack and its dual. */
  double complementarity;

  /** {@code y'(Ax − b)}. */
  double pricedInfeasibility;

  /** x times the dual residual. */
  double dualDrift;

  /** The longest steps that stay in the cones. */
  double primalStep;

  double dualStep;

  /** {@code ds'z} and {@code ds'dz} of the predictor. */
  double slope;

  double bend;

  void clear(double longestStep) {
    primalError = 0;
    dualError = 0;
    curvatureSize = 0;
    objective = 0;
    complementarity = 0;
    pricedInfeasibility = 0;
    dualDrift = 0;
    primalStep = longestStep;
    dualStep = longestStep;
    slope = 0;
    bend = 0;
  }

  void add(Tally other) {
    primalError = Math.max(primalError, other.primalError);
    dualError = Math.max(dualError, other.dualError);
    curvatureSize = Math.max(curvatureSize, other.curvatureSize);
    objective += other.objective;
    complementarity += other.complementarity;
    pricedInfeasibility += other.pricedInfeasibility;
    dualDrift += other.dualDrift;
    primalStep = Math.min(primalStep, other.primalStep);
    dualStep = Math.min(dualStep, other.dualStep);
    slope += other.slope;
    bend += other.bend;
  }

  /** Faster than {@link Math#max} in a loop. It drops a NaN, which the sums then show. */
  static double larger(double largest, double value) {
    double size = Math.abs(value);
    return size > largest ? size : largest;
  }
}
