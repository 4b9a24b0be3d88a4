package org.feederbench.internal.ipm.forest.iterate;

/**
 * What the passes over one part of the problem add up. Parts are merged in a fixed order, whatever
 * the threads do.
 */
public final class PassTotals {
  public double primalError;
  public double dualError;

  /** The largest entry of the objective's Hessian times the point, or times the step. */
  public double curvatureSize;

  public double objective;

  /** The sum of all products of a slack and its dual. */
  public double complementarity;

  /** {@code y'(Ax − b)}. */
  public double pricedInfeasibility;

  /** x times the dual residual. */
  public double dualDrift;

  /** The longest steps that stay in the cones. */
  public double primalStep;

  public double dualStep;

  /** {@code ds'z} and {@code ds'dz} of the predictor. */
  public double slope;

  public double bend;

  public void clear(double longestStep) {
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

  public void add(PassTotals other) {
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
  public static double larger(double largest, double value) {
    double size = Math.abs(value);
    return size > largest ? size : largest;
  }
}
