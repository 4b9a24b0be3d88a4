package org.feederbench.internal.ipm.forest.kernels;

/** The part of bounded variables in Mehrotra's predictor and corrector. */
public class BoxKernels extends Fields {

  public void move(Span span, double primalStep, double dualStep) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      double dx = primalStep * r[i + DX];
      r[i + X] += dx;
      moveSide(r, i + LOWER, dx, dualStep);
      moveSide(r, i + UPPER, dx, dualStep);
    }
  }

  private static void moveSide(double[] r, int i, double dx, double dualStep) {
    r[i + SLACK] += r[i + SIGN] * dx;
    r[i + DUAL] += dualStep * r[i + CHANGE];
  }

  /** The dual residual, the Hessian {@code curvature + Σ z / s}, and the predictor's right side. */
  public void measure(Span span) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      double x = r[i + X];
      double cost = r[i + COST];
      double curvature = r[i + CURVATURE];
      double lowerSlack = r[i + LOWER + SLACK];
      double upperSlack = r[i + UPPER + SLACK];
      double lowerDual = r[i + LOWER + DUAL];
      double upperDual = r[i + UPPER + DUAL];
      double overLower = 1 / lowerSlack;
      double overUpper = 1 / upperSlack;
      double bend = curvature * x;
      double gradient = r[i + PULL] + (cost + bend);
      double residual = gradient - r[i + CONE_PULL] - lowerDual + upperDual;
      r[i + PULL] = 0;
      r[i + CONE_PULL] = 0;

      r[i + RIGHT] = -gradient;
      r[i + LOWER + INVERSE_SLACK] = overLower;
      r[i + UPPER + INVERSE_SLACK] = overUpper;
      r[i + HESSIAN] = curvature + lowerDual * overLower + upperDual * overUpper;
      Span.tally(span, i, OBJECTIVE, x * (cost + 0.5 * bend));
      Span.tally(span, i, COMPLEMENTARITY, lowerSlack * lowerDual + upperSlack * upperDual);
      Span.tally(span, i, DUAL_DRIFT, x * residual);
      Span.raise(span, i, DUAL_ERROR, Math.abs(residual));
      Span.raise(span, i, CURVATURE_SIZE, Math.abs(bend));
    }
  }

  /** The least Hessian acts as a proximal term: it changes the path, and not where it ends. */
  public void invert(Span span, double leastHessian) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      r[i + COMPLIANCE] = 1 / (r[i + HESSIAN] + leastHessian);
    }
  }

  /** {@code dx = H⁻¹ (right − A'dy)}, for a variable of the border. */
  public void findStep(Span span) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      r[i + DX] = r[i + COMPLIANCE] * (r[i + RIGHT] - r[i + PULL]);
      r[i + PULL] = 0;
    }
  }

  /** Measures the predictor, whose {@code dz = −z (1 + ds / s)}, and keeps {@code ds dz}. */
  public void predict(Span span) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      double dx = r[i + DX];
      double lower = ratio(r, i + LOWER, dx);
      double upper = ratio(r, i + UPPER, dx);
      double lowerGain = r[i + LOWER + SIGN] * dx * r[i + LOWER + DUAL];
      double upperGain = r[i + UPPER + SIGN] * dx * r[i + UPPER + DUAL];
      double lowerBend = lowerGain * (-1 - lower);
      double upperBend = upperGain * (-1 - upper);
      r[i + LOWER + CHANGE] = lowerBend;
      r[i + UPPER + CHANGE] = upperBend;
      Span.raise(span, i, PRIMAL_REACH, -lower, -upper);
      Span.raise(span, i, DUAL_REACH, 1 + lower, 1 + upper);
      Span.tally(span, i, SLOPE, lowerGain + upperGain);
      Span.tally(span, i, BEND, lowerBend + upperBend);
    }
  }

  /** {@code ds / s}. */
  private static double ratio(double[] r, int i, double dx) {
    return r[i + SIGN] * dx * r[i + INVERSE_SLACK];
  }

  /** Adds the G with {@code s G = target − trust · ds dz + kept · s z} to the right-hand side. */
  public void correct(Span span, double target, double trust, double kept) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      r[i + RIGHT] +=
          shift(r, i + LOWER, target, trust, kept) + shift(r, i + UPPER, target, trust, kept);
    }
  }

  private static double shift(double[] r, int i, double target, double trust, double kept) {
    double sign = r[i + SIGN];
    double shift =
        sign * ((target - trust * r[i + CHANGE]) * r[i + INVERSE_SLACK] + kept * r[i + DUAL]);
    r[i + CHANGE] = sign * shift;
    return shift;
  }

  /** {@code dz = G − z (1 + ds / s)}, and how far both steps can go. */
  public void limit(Span span) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      double dx = r[i + DX];
      double lower = ratio(r, i + LOWER, dx);
      double upper = ratio(r, i + UPPER, dx);
      Span.raise(
          span,
          i,
          DUAL_REACH,
          findDualStep(r, i + LOWER, lower),
          findDualStep(r, i + UPPER, upper));
      Span.raise(span, i, PRIMAL_REACH, -lower, -upper);
      Span.raise(span, i, CURVATURE_SIZE, Math.abs(r[i + CURVATURE] * dx));
    }
  }

  /** Returns {@code −dz / z}, which is NaN without a bound. */
  private static double findDualStep(double[] r, int i, double ratio) {
    double dual = r[i + DUAL];
    double change = r[i + CHANGE] - dual * (1 + ratio);
    r[i + CHANGE] = change;
    return -change / dual;
  }
}
