package org.feederbench.internal.ipm.forest.kernels;

import org.feederbench.internal.ipm.forest.lanes.Lanes;

/**
 * The cones' part in Mehrotra's predictor and corrector, with Nesterov-Todd scaling in triangular
 * form. The shear
 *
 * <pre>
 * p' = p − a s,   q' = q − b s,   l' = l − 2a p − 2b q + (a² + b²) s
 * </pre>
 *
 * <p>maps the cone to itself, and makes the scaling point diagonal. The barrier's Hessian is then
 * diagonal too, so its huge and its tiny eigenvalue are never added, and neither is lost.
 */
public class ConeKernels extends Fields {

  /** Undoes the shear and the scaling, and takes the step. The caller sets s. */
  public void move(Span span, double primalStep, double dualStep) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      double a = r[i + SHEAR_P];
      double b = r[i + SHEAR_Q];
      double stepS = r[i + STEP_S];
      double stepP = r[i + STEP_P];
      double stepQ = r[i + STEP_Q];
      double p = stepP + a * stepS;
      double q = stepQ + b * stepS;
      r[i + P] += primalStep * p;
      r[i + Q] += primalStep * q;
      r[i + L] += primalStep * (r[i + STEP_L] + a * (p + stepP) + b * (q + stepQ));
      double over = r[i + AREA_INVERSE];
      double zl = r[i + SHIFT_L] * r[i + L_INVERSE];
      double shearedP = r[i + SHIFT_P] * over;
      double shearedQ = r[i + SHIFT_Q] * over;
      double zp = shearedP - a * zl;
      double zq = shearedQ - b * zl;
      double zs = r[i + SHIFT_S] * r[i + S_INVERSE] - a * (zp + shearedP) - b * (zq + shearedQ);
      approach(r, i + Z_L, zl, dualStep);
      approach(r, i + Z_S, zs, dualStep);
      approach(r, i + Z_P, zp, dualStep);
      approach(r, i + Z_Q, zq, dualStep);
    }
  }

  private static void approach(double[] r, int i, double goal, double share) {
    double now = r[i];
    r[i] = now + share * (goal - now);
  }

  /** Finds the scaling point and λ. The complementarity is NaN if a point has left its cone. */
  public void scale(Span span) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      double l = r[i + L];
      double s = r[i + S];
      double p = r[i + P];
      double q = r[i + Q];
      double zl = r[i + Z_L];
      double zs = r[i + Z_S];
      double zp = r[i + Z_P];
      double zq = r[i + Z_Q];
      double primal = l * s - (p * p + q * q);
      double dual = zl * zs - (zp * zp + zq * zq);
      double product = l * zl + s * zs + 2 * (p * zp + q * zq);
      double mean = Lanes.ifGreater(primal, 0, Math.sqrt(primal * dual), Double.NaN);
      double twice = mean + mean;
      double squares = Span.larger(product, twice);
      double trace = Math.sqrt(squares + twice);
      // The scaling point is a multiple of mean · X + det X · adj Z. One division gives four
      // inverses.
      double corner = mean * s + primal * zl;
      double first = corner * mean;
      double second = primal * trace;
      double inverse = 1 / (first * second);
      double overFirst = inverse * second;
      double overSecond = inverse * first;
      double overCorner = overFirst * mean;
      double overMean = overFirst * corner;
      double a = (mean * p - primal * zp) * overCorner;
      double b = (mean * q - primal * zq) * overCorner;
      double size = second * overCorner;
      double overS = mean * trace * overCorner;
      r[i + SHEAR_P] = a;
      r[i + SHEAR_Q] = b;
      r[i + SOFT] = size * size;
      r[i + HALF] = 0.5 * primal * overMean;
      r[i + L_INVERSE] = corner * overSecond;
      r[i + S_INVERSE] = overS;
      r[i + AREA_INVERSE] = mean * trace * overSecond;
      r[i + LAMBDA_L] = size * zl;
      r[i + LAMBDA_S] = overS * s;
      r[i + LAMBDA_P] = p - a * s;
      r[i + LAMBDA_Q] = q - b * s;
      r[i + DETERMINANT_INVERSE] = overMean;
      r[i + TRACE_INVERSE] = primal * overSecond;
      Span.tally(span, i, COMPLEMENTARITY, squares);
    }
  }

  /** Shears the negated gradient in l, p and q, which makes it the predictor's right-hand side. */
  public void aim(Span span) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      double a = r[i + SHEAR_P];
      double b = r[i + SHEAR_Q];
      double l = r[i + RIGHT_L];
      double p = a * l + r[i + RIGHT_P];
      double q = b * l + r[i + RIGHT_Q];
      r[i + RIGHT_S] = a * p + b * q;
      r[i + RIGHT_P] = p + a * l;
      r[i + RIGHT_Q] = q + b * l;
    }
  }

  /** Measures the predictor, whose scaled steps add up to −λ, and keeps their product. */
  public void predict(Span span) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      double over = r[i + AREA_INVERSE];
      double lambdaL = r[i + LAMBDA_L];
      double lambdaS = r[i + LAMBDA_S];
      double lambdaP = r[i + LAMBDA_P];
      double lambdaQ = r[i + LAMBDA_Q];
      double l = r[i + STEP_L] * r[i + L_INVERSE];
      double s = r[i + STEP_S] * r[i + S_INVERSE];
      double p = r[i + STEP_P];
      double q = r[i + STEP_Q];
      // The dual's step, negated.
      double zl = lambdaL + l;
      double zs = lambdaS + s;
      double zp = lambdaP + p;
      double zq = lambdaQ + q;
      double along = 2 * over * (lambdaP * p + lambdaQ * q);
      double across = -(over * (p * zp + q * zq));
      double shiftL = across - l * zl;
      double shiftS = across - s * zs;
      double inverse = r[i + DETERMINANT_INVERSE];
      double mean = 0.5 * inverse * (lambdaL * s + lambdaS * l - along);
      double spread = spread(mean, inverse * (l * s - over * (p * p + q * q)));
      r[i + SHIFT_L] = shiftL;
      r[i + SHIFT_S] = shiftS;
      r[i + SHIFT_P] = -0.5 * (p * (zl + zs) + zp * (l + s));
      r[i + SHIFT_Q] = -0.5 * (q * (zl + zs) + zq * (l + s));
      Span.raise(span, i, PRIMAL_REACH, spread - mean);
      Span.raise(span, i, DUAL_REACH, 1 + mean + spread);
      Span.tally(span, i, SLOPE, lambdaL * l + lambdaS * s + along);
      Span.tally(span, i, BEND, shiftL + shiftS);
    }
  }

  /** How far a step's two eigenvalues, relative to λ, lie from their mean. */
  private static double spread(double mean, double product) {
    return Math.sqrt(Math.abs(mean * mean - product));
  }

  /** Adds the G with {@code λ∘G = target − trust · (dx∘dz) + kept · λ∘λ} to the right-hand side. */
  public void correct(Span span, double target, double trust, double kept) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      double overArea = r[i + AREA_INVERSE];
      double lambdaL = r[i + LAMBDA_L];
      double lambdaS = r[i + LAMBDA_S];
      double lambdaP = r[i + LAMBDA_P];
      double lambdaQ = r[i + LAMBDA_Q];
      double l = target - trust * r[i + SHIFT_L];
      double s = target - trust * r[i + SHIFT_S];
      double minusP = trust * r[i + SHIFT_P];
      double minusQ = trust * r[i + SHIFT_Q];
      double mean =
          (0.5 * (lambdaS * l + lambdaL * s) + overArea * (lambdaP * minusP + lambdaQ * minusQ))
              * r[i + DETERMINANT_INVERSE];
      double over = r[i + TRACE_INVERSE];
      double half = (l - s - mean * (lambdaL - lambdaS)) * over;
      double gl = mean + half + kept * lambdaL;
      double gs = mean - half + kept * lambdaS;
      double gp = kept * lambdaP - 2 * over * (minusP + mean * lambdaP);
      double gq = kept * lambdaQ - 2 * over * (minusQ + mean * lambdaQ);
      r[i + SHIFT_L] = gl;
      r[i + SHIFT_S] = gs;
      r[i + SHIFT_P] = gp;
      r[i + SHIFT_Q] = gq;
      r[i + RIGHT_L] += gl * r[i + L_INVERSE];
      r[i + RIGHT_S] += gs * r[i + S_INVERSE];
      r[i + RIGHT_P] += 2 * overArea * gp;
      r[i + RIGHT_Q] += 2 * overArea * gq;
    }
  }

  /** {@code dz = G − λ − dx}, and how far both steps can go. */
  public void limit(Span span) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      double l = r[i + STEP_L] * r[i + L_INVERSE];
      double s = r[i + STEP_S] * r[i + S_INVERSE];
      double p = r[i + STEP_P];
      double q = r[i + STEP_Q];
      double zl = r[i + SHIFT_L] - l;
      double zs = r[i + SHIFT_S] - s;
      double zp = r[i + SHIFT_P] - p;
      double zq = r[i + SHIFT_Q] - q;
      double primal = reach(r, i, l, s, p, q);
      double dual =
          reach(
              r,
              i,
              zl - r[i + LAMBDA_L],
              zs - r[i + LAMBDA_S],
              zp - r[i + LAMBDA_P],
              zq - r[i + LAMBDA_Q]);
      r[i + SHIFT_L] = zl;
      r[i + SHIFT_S] = zs;
      r[i + SHIFT_P] = zp;
      r[i + SHIFT_Q] = zq;
      Span.raise(span, i, PRIMAL_REACH, primal);
      Span.raise(span, i, DUAL_REACH, dual);
    }
  }

  /** The inverse of the α at which λ plus α times this step leaves the cone. */
  private static double reach(double[] r, int i, double l, double s, double p, double q) {
    double over = r[i + AREA_INVERSE];
    double inverse = r[i + DETERMINANT_INVERSE];
    double mean =
        inverse
            * (0.5 * (r[i + LAMBDA_L] * s + r[i + LAMBDA_S] * l)
                - over * (r[i + LAMBDA_P] * p + r[i + LAMBDA_Q] * q));
    return spread(mean, inverse * (l * s - over * (p * p + q * q))) - mean;
  }
}
