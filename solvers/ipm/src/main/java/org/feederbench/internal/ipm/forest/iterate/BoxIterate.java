package org.feederbench.internal.ipm.forest.iterate;

import org.feederbench.internal.ipm.forest.structure.Boxes;

/** The present values of bounded variables, and their part in Newton's equations. */
public final class BoxIterate {
  public final double[] x;
  public final double[] dx;

  /** The Lagrangian's gradient, without the duals of bounds and cones. */
  final double[] gradient;

  /** What the duals of cones take from that gradient. */
  final double[] conePull;

  public final double[] hessian;
  public final double[] right;
  public final BoundSide lower;
  public final BoundSide upper;
  private final Boxes boxes;

  BoxIterate(Boxes boxes) {
    this.boxes = boxes;
    int count = boxes.size();
    x = new double[count];
    dx = new double[count];
    gradient = new double[count];
    conePull = new double[count];
    hessian = new double[count];
    right = new double[count];
    lower = new BoundSide(count);
    upper = new BoundSide(count);
  }

  /** Starts a variable at a value inside its bounds, on the central path for μ. */
  public void start(int i, double value, double mu) {
    x[i] = value;
    lower.start(i, 1, value - boxes.lower[i], mu);
    upper.start(i, -1, boxes.upper[i] - value, mu);
  }

  /**
   * Takes {@link #gradient} with {@code A'y} in it; adds the objective's, and tallies the errors.
   */
  void measure(int from, int to, PassTotals totals) {
    double objective = 0;
    double complementarity = 0;
    double drift = 0;
    double error = totals.dualError;
    double size = totals.curvatureSize;
    for (int i = from; i < to; i++) {
      double bend = boxes.curvature[i] * x[i];
      gradient[i] += boxes.cost[i] + bend;
      double residual = gradient[i] - conePull[i] - lower.dual[i] + upper.dual[i];
      objective += x[i] * (boxes.cost[i] + 0.5 * bend);
      complementarity += lower.slack[i] * lower.dual[i] + upper.slack[i] * upper.dual[i];
      drift += x[i] * residual;
      error = PassTotals.larger(error, residual);
      size = PassTotals.larger(size, bend);
    }
    totals.objective += objective;
    totals.complementarity += complementarity;
    totals.dualDrift += drift;
    totals.dualError = error;
    totals.curvatureSize = size;
  }

  public void scale(int from, int to) {
    System.arraycopy(boxes.curvature, from, hessian, from, to - from);
    lower.addCurvature(from, to, hessian);
    upper.addCurvature(from, to, hessian);
  }

  /** The predictor's right-hand side. */
  public void aim(int from, int to) {
    for (int i = from; i < to; i++) {
      right[i] = -gradient[i];
    }
  }

  public void predict(int from, int to, PassTotals totals) {
    lower.predict(from, to, dx, totals);
    upper.predict(from, to, dx, totals);
  }

  /** The corrector's right-hand side. */
  public void correct(int from, int to, CentringTarget centring) {
    aim(from, to);
    lower.correct(from, to, centring, right);
    upper.correct(from, to, centring, right);
  }

  public void limit(int from, int to, PassTotals totals) {
    lower.limit(from, to, dx, totals);
    upper.limit(from, to, dx, totals);
    double size = totals.curvatureSize;
    for (int i = from; i < to; i++) {
      size = PassTotals.larger(size, boxes.curvature[i] * dx[i]);
    }
    totals.curvatureSize = size;
  }

  public void move(int from, int to, double primalStep, double dualStep) {
    Ranges.add(from, to, primalStep, dx, x);
    lower.move(from, to, dx, primalStep, dualStep);
    upper.move(from, to, dx, primalStep, dualStep);
  }
}
