package org.feederbench.internal.ipm.forest.kernels;

/**
 * The upper bounds on l, or caps. Each is an equation {@code l − w = 0} with a multiplier e and a
 * bounded w, so l may start above it. Eliminating w and e leaves {@code de = weight · (dl − aim)},
 * where dl is the step that l would take without the cap.
 */
public class CapKernels extends Fields {

  /** Moves e, and finds the equation's residual. */
  public void measure(Span span, double dualStep) {
    double[] blocks = span.blocks();
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      int b = span.block(k);
      double e = r[i + E] + dualStep * r[i + DE];
      double w = r[i + X];
      double shortfall = w - blocks[b + L];
      r[i + E] = e;
      r[i + PULL] = -e;
      r[i + CAP_SHORTFALL] = shortfall;
      blocks[b + CAP_PULL] = e;
      Span.raise(span, i, PRIMAL_ERROR, Math.abs(shortfall) / Span.larger(w, 1));
      Span.tally(span, i, PRICED_INFEASIBILITY, -e * shortfall);
    }
  }

  /** The inverse of the compliances of l, unsheared, and of w together. */
  private static double weight(double[] r, int i, double[] blocks, int b) {
    double p = blocks[b + SHEAR_P];
    double q = blocks[b + SHEAR_Q];
    return 1 / (blocks[b + SOFT] + 4 * blocks[b + HALF] * (p * p + q * q) + 1 / r[i + HESSIAN]);
  }

  /** Adds {@code weight · u u'} to K and L, where −u is how l follows a, b and c. */
  public void assemble(Span span) {
    double[] blocks = span.blocks();
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      int b = span.block(k);
      double weight = weight(r, i, blocks, b);
      double ua = response(blocks, b, OF_A, blocks[b + P_ROW_L]);
      double ub = response(blocks, b, OF_B, blocks[b + Q_ROW_L]);
      double uc = response(blocks, b, OF_C, blocks[b + V_ROW_L]);
      double wa = weight * ua;
      double wb = weight * ub;
      double wc = weight * uc;
      blocks[b + AA] -= wa * ua;
      blocks[b + AB] -= wa * ub;
      blocks[b + BB] -= wb * ub;
      blocks[b + A_BY_C] -= wa * uc;
      blocks[b + B_BY_C] -= wb * uc;
      blocks[b + CC] -= wc * uc;
      subtract(blocks, b + BY_A, byParent(blocks, b, SHEAR_P), wa, wb, wc);
      subtract(blocks, b + BY_B, byParent(blocks, b, SHEAR_Q), wa, wb, wc);
      subtract(blocks, b + BY_V, byParentV(blocks, b), wa, wb, wc);
    }
  }

  private static double response(double[] blocks, int b, int of, double rowL) {
    return blocks[b + SOFT] * rowL
        + 2
            * (blocks[b + SHEAR_P] * blocks[b + BY_A + of]
                + blocks[b + SHEAR_Q] * blocks[b + BY_B + of]);
  }

  /** How l follows the parent's a or b. */
  private static double byParent(double[] blocks, int b, int shear) {
    return 2 * blocks[b + HALF] * blocks[b + shear];
  }

  private static double byParentV(double[] blocks, int b) {
    double p = blocks[b + SHEAR_P];
    double q = blocks[b + SHEAR_Q];
    return blocks[b + SIDE_SLOPE] * (p * p + q * q);
  }

  private static void subtract(double[] r, int i, double factor, double a, double b, double c) {
    r[i + OF_A] -= factor * a;
    r[i + OF_B] -= factor * b;
    r[i + OF_C] -= factor * c;
  }

  /** Adds the same update to the parent's K, and starts the step in e. */
  public void link(Span span) {
    double[] blocks = span.blocks();
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      int b = span.block(k);
      int up = span.up(k);
      double weight = weight(r, i, blocks, b);
      double ua = byParent(blocks, b, SHEAR_P);
      double ub = byParent(blocks, b, SHEAR_Q);
      double uv = byParentV(blocks, b);
      blocks[up + SUM_AA] -= weight * ua * ua;
      blocks[up + SUM_AB] -= weight * ua * ub;
      blocks[up + SUM_BB] -= weight * ub * ub;
      blocks[up + SUM_AV] += weight * ua * uv;
      blocks[up + SUM_BV] += weight * ub * uv;
      blocks[up + SUM_VV] += weight * uv * uv;
      r[i + DE] = 0;
    }
  }

  /** Sets de for the case that all other multipliers stand still, and moves it to the right. */
  public void addRight(Span span) {
    double[] blocks = span.blocks();
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      int b = span.block(k);
      double p = blocks[b + SHEAR_P];
      double q = blocks[b + SHEAR_Q];
      double dl =
          blocks[b + SOFT] * blocks[b + RIGHT_L]
              + 2 * blocks[b + HALF] * (p * blocks[b + RIGHT_P] + q * blocks[b + RIGHT_Q]);
      double e = lacking(r, i, blocks, b, dl);
      r[i + DE] += e;
      blocks[b + RIGHT_L] -= e;
      blocks[b + RIGHT_S] -= (p * p + q * q) * e;
      blocks[b + RIGHT_P] -= 2 * p * e;
      blocks[b + RIGHT_Q] -= 2 * q * e;
    }
  }

  /** What de lacks, given the step in l under the part of it that is on the right already. */
  private static double lacking(double[] r, int i, double[] blocks, int b, double dl) {
    return weight(r, i, blocks, b)
        * (dl - r[i + CAP_SHORTFALL] - (r[i + RIGHT] + r[i + DE]) / r[i + HESSIAN]);
  }

  /** Adds the rest of de to the cone's step, once the other multipliers are known. */
  public void findStep(Span span) {
    double[] blocks = span.blocks();
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      int b = span.block(k);
      double p = blocks[b + SHEAR_P];
      double q = blocks[b + SHEAR_Q];
      double dl =
          blocks[b + STEP_L]
              + 2 * (p * blocks[b + STEP_P] + q * blocks[b + STEP_Q])
              + (p * p + q * q) * blocks[b + STEP_S];
      double e = lacking(r, i, blocks, b, dl);
      blocks[b + STEP_L] -= blocks[b + SOFT] * e;
      blocks[b + STEP_P] -= byParent(blocks, b, SHEAR_P) * e;
      blocks[b + STEP_Q] -= byParent(blocks, b, SHEAR_Q) * e;
      r[i + DX] = (r[i + RIGHT] + r[i + DE] + e) / r[i + HESSIAN];
    }
  }

  /** The whole step in e, {@code H dw − right}, once no other solve follows. */
  public void finish(Span span) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      r[i + DE] = r[i + HESSIAN] * r[i + DX] - r[i + RIGHT];
    }
  }
}
