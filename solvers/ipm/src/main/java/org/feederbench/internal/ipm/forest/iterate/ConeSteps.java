package org.feederbench.internal.ipm.forest.iterate;

/**
 * The cones' part in Mehrotra's predictor and corrector, in the coordinates of {@link ConeScaling}.
 */
public final class ConeSteps {
  /** The sheared step in x. */
  public final ConeVectors step;

  /** The right-hand side for it. Here p and q count once. */
  public final ConeVectors right;

  /**
   * In turn: the predictor's second-order term, the corrector's shift, and the scaled z after a
   * full step.
   */
  private final ConeVectors shift;

  private final ConeScaling scaling;
  private final ConeVectors x;
  private final ConeVectors z;

  public ConeSteps(int slots, ConeScaling scaling, ConeVectors x, ConeVectors z) {
    step = new ConeVectors(slots);
    right = new ConeVectors(slots);
    shift = new ConeVectors(slots);
    this.scaling = scaling;
    this.x = x;
    this.z = z;
  }

  /** The predictor's right-hand side: the sheared gradient, negated. */
  public void aim(int from, int to, BlockIterate point) {
    for (int i = from; i < to; i++) {
      double a = scaling.a[i];
      double b = scaling.b[i];
      double gl = -point.lGradient[i];
      double p = a * gl - point.pGradient[i];
      double q = b * gl - point.qGradient[i];
      right.l[i] = gl;
      right.s[i] = a * p + b * q;
      right.p[i] = p + a * gl;
      right.q[i] = q + b * gl;
    }
  }

  /** Measures the predictor, whose scaled steps add up to −λ, and keeps their product. */
  public void predict(int from, int to, PassTotals totals) {
    ConeVectors lambda = scaling.lambda;
    double primalStep = totals.primalStep;
    double dualStep = totals.dualStep;
    double slope = 0;
    double bend = 0;
    for (int i = from; i < to; i++) {
      double k = scaling.areaInverse[i];
      double l = step.l[i] * scaling.lInverse[i];
      double s = step.s[i] * scaling.sInverse[i];
      double p = step.p[i];
      double q = step.q[i];
      double zl = -lambda.l[i] - l;
      double zs = -lambda.s[i] - s;
      double zp = -lambda.p[i] - p;
      double zq = -lambda.q[i] - q;
      double along = 2 * k * (lambda.p[i] * p + lambda.q[i] * q);
      double across = k * (p * zp + q * zq);
      double linear = lambda.l[i] * s + lambda.s[i] * l - along;
      double square = l * s - k * (p * p + q * q);
      double constant = scaling.determinant[i];
      primalStep = longest(primalStep, constant, linear, square);
      dualStep = longest(dualStep, constant, -2 * constant - linear, constant + linear + square);
      shift.l[i] = l * zl + across;
      shift.s[i] = s * zs + across;
      shift.p[i] = 0.5 * (p * (zl + zs) + zp * (l + s));
      shift.q[i] = 0.5 * (q * (zl + zs) + zq * (l + s));
      slope += lambda.l[i] * l + lambda.s[i] * s + along;
      bend += shift.l[i] + shift.s[i];
    }
    totals.primalStep = primalStep;
    totals.dualStep = dualStep;
    totals.slope += slope;
    totals.bend += bend;
  }

  /** Adds the G with {@code λ∘G = target − trust · (dx∘dz) + kept · λ∘λ} to the right-hand side. */
  public void correct(int from, int to, CentringTarget centring) {
    double target = centring.target();
    double trust = centring.trust();
    double kept = centring.kept();
    ConeVectors lambda = scaling.lambda;
    for (int i = from; i < to; i++) {
      double k = scaling.areaInverse[i];
      double l = target - trust * shift.l[i];
      double s = target - trust * shift.s[i];
      double p = -trust * shift.p[i];
      double q = -trust * shift.q[i];
      double mean =
          (0.5 * (lambda.s[i] * l + lambda.l[i] * s) - k * (lambda.p[i] * p + lambda.q[i] * q))
              * scaling.determinantInverse[i];
      double over = scaling.traceInverse[i];
      double half = (l - s - mean * (lambda.l[i] - lambda.s[i])) * over;
      double gl = mean + half + kept * lambda.l[i];
      double gs = mean - half + kept * lambda.s[i];
      double gp = 2 * over * (p - mean * lambda.p[i]) + kept * lambda.p[i];
      double gq = 2 * over * (q - mean * lambda.q[i]) + kept * lambda.q[i];
      shift.l[i] = gl;
      shift.s[i] = gs;
      shift.p[i] = gp;
      shift.q[i] = gq;
      right.l[i] += gl * scaling.lInverse[i];
      right.s[i] += gs * scaling.sInverse[i];
      right.p[i] += 2 * k * gp;
      right.q[i] += 2 * k * gq;
    }
  }

  /** Finds the step in z, and how far both steps can go. */
  public void limit(int from, int to, PassTotals totals) {
    ConeVectors lambda = scaling.lambda;
    double primalStep = totals.primalStep;
    double dualStep = totals.dualStep;
    for (int i = from; i < to; i++) {
      double k = scaling.areaInverse[i];
      double l = step.l[i] * scaling.lInverse[i];
      double s = step.s[i] * scaling.sInverse[i];
      double p = step.p[i];
      double q = step.q[i];
      double constant = scaling.determinant[i];
      primalStep =
          longest(
              primalStep,
              constant,
              lambda.l[i] * s + lambda.s[i] * l - 2 * k * (lambda.p[i] * p + lambda.q[i] * q),
              l * s - k * (p * p + q * q));
      shift.l[i] -= l;
      shift.s[i] -= s;
      shift.p[i] -= p;
      shift.q[i] -= q;
      double zl = shift.l[i] - lambda.l[i];
      double zs = shift.s[i] - lambda.s[i];
      double zp = shift.p[i] - lambda.p[i];
      double zq = shift.q[i] - lambda.q[i];
      dualStep =
          longest(
              dualStep,
              constant,
              lambda.l[i] * zs + lambda.s[i] * zl - 2 * k * (lambda.p[i] * zp + lambda.q[i] * zq),
              zl * zs - k * (zp * zp + zq * zq));
    }
    totals.primalStep = primalStep;
    totals.dualStep = dualStep;
  }

  /**
   * The greatest α up to the limit before the determinant {@code constant + α linear + α² square}
   * first vanishes. It has a root before the limit if it is negative there, or rising again.
   */
  private static double longest(double limit, double constant, double linear, double square) {
    double slope = linear + limit * square;
    if (constant + limit * slope > 0 && 2 * constant + limit * linear > 0) {
      return limit;
    }
    double root = Math.sqrt(Math.max(0, linear * linear - 4 * constant * square));
    return Math.min(
        limit, linear < 0 ? 2 * constant / (root - linear) : (root + linear) / (-2 * square));
  }

  public void move(int from, int to, double primalStep, double dualStep) {

    for (int i = from; i < to; i++) {
      double a = scaling.a[i];
      double b = scaling.b[i];
      double p = step.p[i] + a * step.s[i];
      double q = step.q[i] + b * step.s[i];
      x.p[i] += primalStep * p;
      x.q[i] += primalStep * q;
      x.l[i] += primalStep * (step.l[i] + a * (p + step.p[i]) + b * (q + step.q[i]));
      double zl = shift.l[i] * scaling.lInverse[i];
      double shearedP = shift.p[i] * scaling.areaInverse[i];
      double shearedQ = shift.q[i] * scaling.areaInverse[i];
      double zp = shearedP - a * zl;
      double zq = shearedQ - b * zl;
      double zs = shift.s[i] * scaling.sInverse[i] - a * (zp + shearedP) - b * (zq + shearedQ);
      z.l[i] += dualStep * (zl - z.l[i]);
      z.s[i] += dualStep * (zs - z.s[i]);
      z.p[i] += dualStep * (zp - z.p[i]);
      z.q[i] += dualStep * (zq - z.q[i]);
    }
  }
}
