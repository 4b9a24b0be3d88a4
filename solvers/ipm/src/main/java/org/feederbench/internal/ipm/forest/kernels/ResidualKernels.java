package org.feederbench.internal.ipm.forest.kernels;

/**
 * The residuals of {@link Forest}'s equations. Children come first, so what is read of a parent has
 * yet to take its step, and takes it here.
 */
public class ResidualKernels extends Fields {

  /** Moves a, b and c; then finds the Lagrangian's gradient, and what z leaves of it. */
  public void measureDual(Span span, double dualStep) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      int up = span.up(k);
      double a = r[i + A] + dualStep * r[i + DA];
      double b = r[i + B] + dualStep * r[i + DB];
      double c = r[i + C] + dualStep * r[i + DC];
      double gl =
          r[i + L_COST]
              + r[i + P_ROW_L] * a
              + r[i + Q_ROW_L] * b
              + r[i + V_ROW_L] * c
              + r[i + CAP_PULL];
      double gp = a - (r[up + A] + dualStep * r[up + DA]) + r[i + V_ROW_P] * c + r[i + P_COST];
      double gq = b - (r[up + B] + dualStep * r[up + DB]) + r[i + V_ROW_Q] * c + r[i + Q_COST];
      r[i + A] = a;
      r[i + B] = b;
      r[i + C] = c;
      r[i + RIGHT_L] = -gl;
      r[i + RIGHT_P] = -gp;
      r[i + RIGHT_Q] = -gq;
      r[i + PULL] += r[i + P_ROW_V] * a + r[i + Q_ROW_V] * b + c;
      r[up + PULL] += r[i + V_ROW_PARENT] * c;
      r[up + CONE_PULL] += r[i + SIDE_SLOPE] * r[i + Z_S];
      double rl = gl - r[i + Z_L];
      double rp = gp - 2 * r[i + Z_P];
      double rq = gq - 2 * r[i + Z_Q];
      Span.tally(span, i, DUAL_DRIFT, rl * r[i + L] + rp * r[i + P] + rq * r[i + Q]);
      Span.raise(span, i, DUAL_ERROR, Math.abs(rl), Math.abs(rp), Math.abs(rq));
    }
  }

  /** Each equation's right-hand side less its left, and the cone's s. No v has moved yet. */
  public void measurePrimal(Span span, double primalStep) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      int up = span.up(k);
      double p = r[i + P];
      double q = r[i + Q];
      double l = r[i + L];
      double v = r[i + X] + primalStep * r[i + DX];
      double above = r[up + X] + primalStep * r[up + DX];
      double ra = r[i + P_RIGHT] + r[i + SUM_A] - (p + r[i + P_ROW_L] * l + r[i + P_ROW_V] * v);
      double rb = r[i + Q_RIGHT] + r[i + SUM_B] - (q + r[i + Q_ROW_L] * l + r[i + Q_ROW_V] * v);
      double rc =
          r[i + V_RIGHT]
              - (v + r[i + V_ROW_PARENT] * above)
              - (r[i + V_ROW_L] * l + r[i + V_ROW_P] * p + r[i + V_ROW_Q] * q);
      r[i + S] = r[i + SIDE_SLOPE] * above + r[i + SIDE_CONSTANT];
      r[i + SUM_A] = 0;
      r[i + SUM_B] = 0;
      r[i + A_SHORTFALL] = ra;
      r[i + B_SHORTFALL] = rb;
      r[i + C_SHORTFALL] = rc;
      r[up + SUM_A] += p;
      r[up + SUM_B] += q;
      Span.tally(span, i, PRICED_INFEASIBILITY, -(r[i + A] * ra + r[i + B] * rb + r[i + C] * rc));
      Span.tally(span, i, OBJECTIVE, r[i + L_COST] * l + r[i + P_COST] * p + r[i + Q_COST] * q);
      Span.raise(span, i, PRIMAL_ERROR, Math.abs(ra), Math.abs(rb), Math.abs(rc));
    }
  }
}
