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
      Span.tally(span, OBJECTIVE, x * (cost + 0.5 * bend));
      Span.tally(span, COMPLEMENTARITY, lowerSlack * lowerDual + upperSlack * upperDual);
      Span.tally(span, DUAL_DRIFT, x * residual);
      Span.raise(span, DUAL_ERROR, Math.abs(residual));
      Span.raise(span, CURVATURE_SIZE, Math.abs(bend));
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
      predictSide(span, r, i + LOWER, dx);
      predictSide(span, r, i + UPPER, dx);
    }
  }

  private static void predictSide(Span span, double[] r, int i, double dx) {
    double ds = r[i + SIGN] * dx;
    double ratio = ds * r[i + INVERSE_SLACK];
    double gain = ds * r[i + DUAL];
    double bend = gain * (-1 - ratio);
    r[i + CHANGE] = bend;
    Span.raise(span, PRIMAL_REACH, -ratio);
    Span.raise(span, DUAL_REACH, 1 + ratio);
    Span.tally(span, SLOPE, gain);
    Span.tally(span, BEND, bend);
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
      limitSide(span, r, i + LOWER, dx);
      limitSide(span, r, i + UPPER, dx);
      Span.raise(span, CURVATURE_SIZE, Math.abs(r[i + CURVATURE] * dx));
    }
  }

  private static void limitSide(Span span, double[] r, int i, double dx) {
    double ratio = r[i + SIGN] * dx * r[i + INVERSE_SLACK];
    double dual = r[i + DUAL];
    double change = r[i + CHANGE] - dual * (1 + ratio);
    r[i + CHANGE] = change;
    Span.raise(span, PRIMAL_REACH, -ratio);
    Span.raise(span, DUAL_REACH, -change / dual);
  }
}
