package org.feederbench.internal.ipm.forest.kernels;

/**
 * Solves with {@link FactorKernels}' factors: right-hand sides go up a tree, and the step comes
 * down.
 */
public class SweepKernels extends Fields {

  /** Eliminates each block's cone and its own unknowns from the right-hand side. */
  public void up(Span span) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      int up = span.up(k);
      double half = r[i + HALF];
      double p = half * r[i + RIGHT_P];
      double q = half * r[i + RIGHT_Q];
      double l = r[i + SOFT] * r[i + RIGHT_L] + 2 * (r[i + SHEAR_P] * p + r[i + SHEAR_Q] * q);
      double a = r[i + A_SHORTFALL] + FactorKernels.take(r, i + SUM_A) - (p + r[i + P_ROW_L] * l);
      double b = r[i + B_SHORTFALL] + FactorKernels.take(r, i + SUM_B) - (q + r[i + Q_ROW_L] * l);
      double c =
          r[i + C_SHORTFALL]
              - (r[i + V_ROW_P] * p + r[i + V_ROW_Q] * q + r[i + V_ROW_L] * l)
              + (r[i + A_BY_C] * a + r[i + B_BY_C] * b);
      double v =
          r[i + RIGHT] + FactorKernels.take(r, i + SUM_V) + (r[i + A_BY_V] * a + r[i + B_BY_V] * b);
      r[i + REDUCED_A] = a;
      r[i + REDUCED_B] = b;
      r[i + REDUCED_C] = c;
      r[i + REDUCED_V] = v;
      r[up + SUM_A] += p + FactorKernels.dot(r, i + BY_A, a, b, c, v);
      r[up + SUM_B] += q + FactorKernels.dot(r, i + BY_B, a, b, c, v);
      r[up + SUM_V] +=
          r[i + SIDE_SLOPE] * r[i + RIGHT_S] + FactorKernels.dot(r, i + BY_V, a, b, c, v);
    }
  }

  /** Takes in what has been added to the sums since {@link #up}. */
  public void addUp(Span span) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      int up = span.up(k);
      double a = FactorKernels.take(r, i + SUM_A);
      double b = FactorKernels.take(r, i + SUM_B);
      double c = r[i + A_BY_C] * a + r[i + B_BY_C] * b;
      double v = FactorKernels.take(r, i + SUM_V) + (r[i + A_BY_V] * a + r[i + B_BY_V] * b);
      r[i + REDUCED_A] += a;
      r[i + REDUCED_B] += b;
      r[i + REDUCED_C] += c;
      r[i + REDUCED_V] += v;
      r[up + SUM_A] += FactorKernels.dot(r, i + BY_A, a, b, c, v);
      r[up + SUM_B] += FactorKernels.dot(r, i + BY_B, a, b, c, v);
      r[up + SUM_V] += FactorKernels.dot(r, i + BY_V, a, b, c, v);
    }
  }

  /** {@code w = K⁻¹ (r − L w₀)}: the step in a, b, c and v. */
  public void down(Span span) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      int up = span.up(k);
      double aUp = r[up + DA];
      double bUp = r[up + DB];
      double vUp = r[up + DX];
      double ra = r[i + REDUCED_A];
      double rb = r[i + REDUCED_B];
      double rc = r[i + REDUCED_C];
      double rv = r[i + REDUCED_V];
      double ab = r[i + AB];
      double cv = r[i + CV];
      double v = cv * rc + r[i + VV] * rv + follow(r, i + OF_V, aUp, bUp, vUp);
      double c = r[i + CC] * rc + cv * rv + follow(r, i + OF_C, aUp, bUp, vUp);
      double a = follow(r, i + OF_A, aUp, bUp, vUp) - (r[i + AA] * ra + ab * rb);
      double b = follow(r, i + OF_B, aUp, bUp, vUp) - (ab * ra + r[i + BB] * rb);
      r[i + DA] = a + r[i + A_BY_C] * c + r[i + A_BY_V] * v;
      r[i + DB] = b + r[i + B_BY_C] * c + r[i + B_BY_V] * v;
      r[i + DC] = c;
      r[i + DX] = v;
    }
  }

  private static double follow(double[] r, int i, double a, double b, double v) {
    return r[i + BY_V] * v + (r[i + BY_A] * a + r[i + BY_B] * b);
  }

  /** {@code H⁻¹ (right − G'dy)}: the sheared step in the cone. */
  public void findConeStep(Span span) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      int up = span.up(k);
      double a = r[i + DA];
      double b = r[i + DB];
      double c = r[i + DC];
      double pull = r[i + P_ROW_L] * a + r[i + Q_ROW_L] * b + r[i + V_ROW_L] * c;
      double twice = pull + pull;
      double half = r[i + HALF];
      r[i + STEP_L] = r[i + SOFT] * (r[i + RIGHT_L] - pull);
      r[i + STEP_S] = r[i + SIDE_SLOPE] * r[up + DX];
      r[i + STEP_P] =
          half * (r[i + RIGHT_P] + (r[up + DA] - a) - r[i + V_ROW_P] * c - r[i + SHEAR_P] * twice);
      r[i + STEP_Q] =
          half * (r[i + RIGHT_Q] + (r[up + DB] - b) - r[i + V_ROW_Q] * c - r[i + SHEAR_Q] * twice);
    }
  }
}
