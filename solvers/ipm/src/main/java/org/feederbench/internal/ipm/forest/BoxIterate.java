package org.feederbench.internal.ipm.forest;

/** The present values of bounded variables, and their part in Newton's equations. */
final class BoxIterate {
  final double[] x;
  final double[] dx;

  /** The Lagrangian's gradient, without the duals of bounds and cones. */
  final double[] gradient;

  /** What the duals of cones take from that gradient. */
  final double[] conePull;

  final double[] hessian;
  final double[] right;
  final BoundSide lower;
  final BoundSide upper;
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
  void start(int i, double value, double mu) {
    x[i] = value;
    lower.start(i, 1, value - boxes.lower[i], mu);
    upper.start(i, -1, boxes.upper[i] - value, mu);
  }

  /**
   * Takes {@link #gradient} with {@code A'y} in it; adds the objective's, and tallies the errors.
   */
  void measure(int from, int to, Tally tally) {
    double objective = 0;
    double complementarity = 0;
    double drift = 0;
    double error = tally.dualError;
    double size = tally.curvatureSize;
    for (int i = from; i < to; i++) {
      double bend = boxes.curvature[i] * x[i];
      gradient[i] += boxes.cost[i] + bend;
      double residual = gradient[i] - conePull[i] - lower.dual[i] + upper.dual[i];
      objective += x[i] * (boxes.cost[i] + 0.5 * bend);
      complementarity += lower.slack[i] * lower.dual[i] + upper.slack[i] * upper.dual[i];
      drift += x[i] * residual;
      error = Tally.larger(error, residual);
      size = Tally.larger(size, bend);
    }
    tally.objective += objective;
    tally.complementarity += complementarity;
    tally.dualDrift += drift;
    tally.dualError = error;
    tally.curvatureSize = size;
  }

  void scale(int from, int to) {
    System.arraycopy(boxes.curvature, from, hessian, from, to - from);
    lower.addCurvature(from, to, hessian);
    upper.addCurvature(from, to, hessian);
  }

  /** The predictor's right-hand side. */
  void aim(int from, int to) {
    for (int i = from; i < to; i++) {
      right[i] = -gradient[i];
    }
  }

  void predict(int from, int to, Tally tally) {
    lower.predict(from, to, dx, tally);
    upper.predict(from, to, dx, tally);
  }

  /** The corrector's right-hand side. */
  void correct(int from, int to, Goal goal) {
    aim(from, to);
    lower.correct(from, to, goal, right);
    upper.correct(from, to, goal, right);
  }

  void limit(int from, int to, Tally tally) {
    lower.limit(from, to, dx, tally);
    upper.limit(from, to, dx, tally);
    double size = tally.curvatureSize;
    for (int i = from; i < to; i++) {
      size = Tally.larger(size, boxes.curvature[i] * dx[i]);
    }
    tally.curvatureSize = size;
  }

  void move(int from, int to, double primalStep, double dualStep) {
    Ranges.add(from, to, primalStep, dx, x);
    lower.move(from, to, dx, primalStep, dualStep);
    upper.move(from, to, dx, primalStep, dualStep);
  }
}
