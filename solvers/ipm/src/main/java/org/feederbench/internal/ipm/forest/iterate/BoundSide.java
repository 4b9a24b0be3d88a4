package org.feederbench.internal.ipm.forest.iterate;

/**
 * The lower or the upper bounds of some variables, with their slacks and duals. Bounds need no
 * rows.
 */
public final class BoundSide {
  /** 1 at a lower bound, −1 at an upper one, and 0 where there is none. */
  public final double[] sign;

  /** Kept apart from the variable, whose rounding would swallow it. */
  public final double[] slack;

  public final double[] dual;
  private final double[] inverseSlack;

  /** The corrector's shift, and then the step in the dual. */
  private final double[] change;

  BoundSide(int count) {
    sign = new double[count];
    slack = new double[count];
    dual = new double[count];
    inverseSlack = new double[count];
    change = new double[count];
  }

  /** An infinite distance means no bound. */
  void start(int i, double side, double distance, double mu) {
    boolean exists = Double.isFinite(distance);
    sign[i] = exists ? side : 0;
    slack[i] = exists ? distance : 1;
    dual[i] = exists ? mu / distance : 0;
  }

  /** Adds {@code z / s} to the Hessian. */
  void addCurvature(int from, int to, double[] hessian) {
    for (int i = from; i < to; i++) {
      inverseSlack[i] = 1 / slack[i];
    }
    for (int i = from; i < to; i++) {
      hessian[i] += dual[i] * inverseSlack[i];
    }
  }

  /** Measures the predictor, and keeps its second-order term. */
  void predict(int from, int to, double[] dx, PassTotals totals) {
    double farthest = 1 / totals.primalStep;
    double nearest = 1 / totals.dualStep - 1;
    double slope = 0;
    double bend = 0;
    for (int i = from; i < to; i++) {
      double ds = sign[i] * dx[i];
      double ratio = ds * inverseSlack[i];
      farthest = -ratio > farthest ? -ratio : farthest;
      nearest = ratio > nearest ? ratio : nearest;
      double gain = ds * dual[i];
      change[i] = -gain * (1 + ratio);
      slope += gain;
      bend += change[i];
    }
    totals.primalStep = 1 / farthest;
    totals.dualStep = 1 / (1 + nearest);
    totals.slope += slope;
    totals.bend += bend;
  }

  /** Adds Mehrotra's correction to the right-hand side. */
  void correct(int from, int to, CentringTarget centring, double[] right) {
    for (int i = from; i < to; i++) {
      double shift =
          sign[i]
              * ((centring.target() - centring.trust() * change[i]) * inverseSlack[i]
                  + centring.kept() * dual[i]);
      right[i] += shift;
      change[i] = sign[i] * shift;
    }
  }

  /** Finds the step in the duals, and how far both steps can go. */
  void limit(int from, int to, double[] dx, PassTotals totals) {
    double farthest = 1 / totals.primalStep;
    double dualStep = totals.dualStep;
    for (int i = from; i < to; i++) {
      double ratio = sign[i] * dx[i] * inverseSlack[i];
      farthest = -ratio > farthest ? -ratio : farthest;
      change[i] -= dual[i] * (1 + ratio);
      if (dual[i] + dualStep * change[i] < 0) {
        dualStep = -dual[i] / change[i];
      }
    }
    totals.primalStep = 1 / farthest;
    totals.dualStep = dualStep;
  }

  void move(int from, int to, double[] dx, double primalStep, double dualStep) {
    for (int i = from; i < to; i++) {
      slack[i] += primalStep * sign[i] * dx[i];
    }
    Ranges.add(from, to, dualStep, change, dual);
  }
}
