package org.feederbench.internal.ipm.forest.iterate;

import java.util.Arrays;
import org.feederbench.internal.ipm.forest.kernels.Fields;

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

  /** The longest steps that stay in the cones. The kernels find their inverses, the reaches. */
  public double primalStep;

  public double dualStep;

  /** {@code ds'z} and {@code ds'dz} of the predictor. */
  public double slope;

  public double bend;

  public PassTotals(double longestStep) {
    primalStep = longestStep;
    dualStep = longestStep;
  }

  /** Takes in what the kernels have added up in so many lanes, and returns that to zero. */
  public void take(double[] totals, int lanes) {
    for (int i = 0; i < lanes; i++) {
      primalError = larger(primalError, totals[i + Fields.PRIMAL_ERROR]);
      dualError = larger(dualError, totals[i + Fields.DUAL_ERROR]);
      curvatureSize = larger(curvatureSize, totals[i + Fields.CURVATURE_SIZE]);
      primalStep = Math.min(primalStep, 1 / totals[i + Fields.PRIMAL_REACH]);
      dualStep = Math.min(dualStep, 1 / totals[i + Fields.DUAL_REACH]);
      objective += totals[i + Fields.OBJECTIVE];
      complementarity += totals[i + Fields.COMPLEMENTARITY];
      pricedInfeasibility += totals[i + Fields.PRICED_INFEASIBILITY];
      dualDrift += totals[i + Fields.DUAL_DRIFT];
      slope += totals[i + Fields.SLOPE];
      bend += totals[i + Fields.BEND];
    }
    Arrays.fill(totals, 0);
  }

  /** Faster than {@link Math#max} in a loop. It drops a NaN, which the sums then show. */
  public static double larger(double largest, double value) {
    double size = Math.abs(value);
    return size > largest ? size : largest;
  }
}
