package org.feederbench.internal.ipm.forest.kernels;

/** The diagonal blocks of a tree's inverse: {@code Σ = K⁻¹ + F Σ₀ F'}, where {@code F = −K⁻¹ L}. */
public class InverseKernels extends Fields {

  /** Multiplies out K⁻¹ and F, in a, b and v. */
  public void multiplyOut(Span span) {
    double[] blocks = span.blocks();
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      int b = span.block(k);
      double ac = blocks[b + A_BY_C];
      double av = blocks[b + A_BY_V];
      double bc = blocks[b + B_BY_C];
      double bv = blocks[b + B_BY_V];
      double cc = blocks[b + CC];
      double cv = blocks[b + CV];
      double vv = blocks[b + VV];
      double kac = ac * cc + av * cv;
      double kav = ac * cv + av * vv;
      double kbv = bc * cv + bv * vv;
      r[i + SIGMA_AA] = kac * ac + kav * av - blocks[b + AA];
      r[i + SIGMA_AB] = kac * bc + kav * bv - blocks[b + AB];
      r[i + SIGMA_AV] = kav;
      r[i + SIGMA_BB] = (bc * cc + bv * cv) * bc + kbv * bv - blocks[b + BB];
      r[i + SIGMA_BV] = kbv;
      r[i + SIGMA_VV] = vv;
      column(r, i, blocks, b + BY_A, ac, av, bc, bv);
      column(r, i + WIDTH, blocks, b + BY_B, ac, av, bc, bv);
      column(r, i + 2 * WIDTH, blocks, b + BY_V, ac, av, bc, bv);
    }
  }

  private static void column(
      double[] r, int i, double[] blocks, int b, double ac, double av, double bc, double bv) {
    double c = blocks[b + OF_C];
    double v = blocks[b + OF_V];
    r[i + A_FROM] = blocks[b + OF_A] + ac * c + av * v;
    r[i + B_FROM] = blocks[b + OF_B] + bc * c + bv * v;
    r[i + V_FROM] = v;
  }

  /** Adds {@code F Σ₀ F'}. Parents come first. */
  public void inherit(Span span) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      int up = span.up(k);
      double aa = r[up + SIGMA_AA];
      double ab = r[up + SIGMA_AB];
      double av = r[up + SIGMA_AV];
      double bb = r[up + SIGMA_BB];
      double bv = r[up + SIGMA_BV];
      double vv = r[up + SIGMA_VV];
      double a = times(r, i + A_FROM, aa, ab, av);
      double b = times(r, i + A_FROM, ab, bb, bv);
      double v = times(r, i + A_FROM, av, bv, vv);
      double withA = times(r, i + A_FROM, a, b, v);
      double withB = times(r, i + B_FROM, a, b, v);
      double withV = times(r, i + V_FROM, a, b, v);
      r[i + SIGMA_AA] += withA;
      r[i + SIGMA_AB] += withB;
      r[i + SIGMA_AV] += withV;
      a = times(r, i + B_FROM, aa, ab, av);
      b = times(r, i + B_FROM, ab, bb, bv);
      v = times(r, i + B_FROM, av, bv, vv);
      withB = times(r, i + B_FROM, a, b, v);
      withV = times(r, i + V_FROM, a, b, v);
      r[i + SIGMA_BB] += withB;
      r[i + SIGMA_BV] += withV;
      a = times(r, i + V_FROM, aa, ab, av);
      b = times(r, i + V_FROM, ab, bb, bv);
      v = times(r, i + V_FROM, av, bv, vv);
      r[i + SIGMA_VV] += times(r, i + V_FROM, a, b, v);
    }
  }

  /** {@code F ← F F₀}, so that F reaches past the parent. Parents come first. */
  public void skipParent(Span span) {
    double[] r = span.values();
    for (int k = span.from; k < span.to; k++) {
      int i = span.at(k);
      int up = span.up(k);
      multiplyRow(r, i + A_FROM, up);
      multiplyRow(r, i + B_FROM, up);
      multiplyRow(r, i + V_FROM, up);
    }
  }

  private static void multiplyRow(double[] r, int row, int up) {
    double a = r[row];
    double b = r[row + WIDTH];
    double v = r[row + 2 * WIDTH];
    r[row] = timesColumn(r, up, a, b, v);
    r[row + WIDTH] = timesColumn(r, up + WIDTH, a, b, v);
    r[row + 2 * WIDTH] = timesColumn(r, up + 2 * WIDTH, a, b, v);
  }

  /** A vector times a column of F. */
  private static double timesColumn(double[] r, int column, double a, double b, double v) {
    return r[column + V_FROM] * v + r[column + A_FROM] * a + r[column + B_FROM] * b;
  }

  /** A row of F times a vector. */
  private static double times(double[] r, int row, double a, double b, double v) {
    return r[row + 2 * WIDTH] * v + r[row] * a + r[row + WIDTH] * b;
  }
}
