package org.feederbench.internal.ipm.forest.kernels;

/**
 * Block elimination from the leaves, which causes no fill. With its sheared l, p and q eliminated,
 * a block has four unknowns: the multipliers a, b and c of its p, q and v equations, and v. They
 * obey {@code K w + L w₀ = r}, where w₀ is the parent's (a, b, v).
 *
 * <p>K is pivoted on (a, b) and then on (c, v). Neither can be singular, so nothing is regularised.
 * The factors are never multiplied out: where v is at a bound, K⁻¹ is huge and nearly of rank one.
 * They take the place of K and L in the record.
 */
public class FactorKernels extends Fields {

  /** −K among a, b and c, which is {@code G H⁻¹ G'}, and L's columns for the parent's a and b. */
  public void assemble(Span span) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      double soft = r[i + SOFT];
      double half = r[i + HALF];
      double twiceA = 2 * r[i + SHEAR_P];
      double twiceB = 2 * r[i + SHEAR_Q];
      // G: the three equations' coefficients of the sheared l, p and q.
      double al = r[i + P_ROW_L];
      double bl = r[i + Q_ROW_L];
      double cl = r[i + V_ROW_L];
      double ap = 1 + twiceA * al;
      double bp = twiceA * bl;
      double cp = r[i + V_ROW_P] + twiceA * cl;
      double aq = twiceB * al;
      double bq = 1 + twiceB * bl;
      double cq = r[i + V_ROW_Q] + twiceB * cl;
      r[i + AA] = soft * al * al + half * (ap * ap + aq * aq);
      r[i + AB] = soft * al * bl + half * (ap * bp + aq * bq);
      r[i + BB] = soft * bl * bl + half * (bp * bp + bq * bq);
      r[i + A_BY_C] = soft * al * cl + half * (ap * cp + aq * cq);
      r[i + B_BY_C] = soft * bl * cl + half * (bp * cp + bq * cq);
      r[i + CC] = soft * cl * cl + half * (cp * cp + cq * cq);
      setColumn(r, i + BY_A, half * ap, half * bp, half * cp);
      setColumn(r, i + BY_B, half * aq, half * bq, half * cq);
    }
  }

  /** Reads a sum, and returns it to zero. */
  static double take(double[] r, int i) {
    double sum = r[i];
    r[i] = 0;
    return sum;
  }

  private static void setColumn(double[] r, int i, double a, double b, double c) {
    r[i + OF_A] = a;
    r[i + OF_B] = b;
    r[i + OF_C] = c;
  }

  /** L's column for the parent's v, and the cone's own terms in the parent's K. */
  public void link(Span span) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      int up = span.up(k);
      double a = r[i + SHEAR_P];
      double b = r[i + SHEAR_Q];
      double half = r[i + HALF];
      double slope = r[i + SIDE_SLOPE];
      double radius = a * a + b * b;
      double side = slope * r[i + S_INVERSE];
      setColumn(
          r,
          i + BY_V,
          slope * (a + r[i + P_ROW_L] * radius),
          slope * (b + r[i + Q_ROW_L] * radius),
          slope * (r[i + V_ROW_P] * a + r[i + V_ROW_Q] * b + r[i + V_ROW_L] * radius)
              + r[i + V_ROW_PARENT]);
      r[up + SUM_AA] += half;
      r[up + SUM_BB] += half;
      r[up + SUM_AV] -= slope * a;
      r[up + SUM_BV] -= slope * b;
      r[up + SUM_VV] += side * side;
    }
  }

  /** Adds what the children have passed up, and inverts K's two pivots. */
  public void pivot(Span span) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      double saa = r[i + AA] + take(r, i + SUM_AA);
      double sab = r[i + AB] + take(r, i + SUM_AB);
      double sbb = r[i + BB] + take(r, i + SUM_BB);
      double sac = r[i + A_BY_C];
      double sbc = r[i + B_BY_C];
      double kav = r[i + P_ROW_V] + take(r, i + SUM_AV);
      double kbv = r[i + Q_ROW_V] + take(r, i + SUM_BV);
      double over = 1 / (saa * sbb - sab * sab);
      double aa = sbb * over;
      double ab = -sab * over;
      double bb = saa * over;
      double ac = -(aa * sac + ab * sbc);
      double bc = -(ab * sac + bb * sbc);
      double av = aa * kav + ab * kbv;
      double bv = ab * kav + bb * kbv;
      double give = Math.abs(r[i + CC] + sac * ac + sbc * bc);
      double link = 1 + kav * ac + kbv * bc;
      double stiffness = r[i + HESSIAN] + take(r, i + SUM_VV) + kav * av + kbv * bv;
      double second = 1 / (give * stiffness + link * link);
      r[i + AA] = aa;
      r[i + AB] = ab;
      r[i + BB] = bb;
      r[i + CC] = -stiffness * second;
      r[i + CV] = link * second;
      r[i + VV] = give * second;
      r[i + A_BY_C] = ac;
      r[i + B_BY_C] = bc;
      r[i + A_BY_V] = av;
      r[i + B_BY_V] = bv;
    }
  }

  /** Divides L's column for the parent's v by the pivots, and adds its part of {@code −L'K⁻¹L}. */
  public void passUpV(Span span) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      int up = span.up(k);
      r[up + SUM_VV] += divide(r, i, i + BY_V);
      r[up + SUM_AV] += dotWithColumn(r, i, i + BY_V, i + BY_A);
      r[up + SUM_BV] += dotWithColumn(r, i, i + BY_V, i + BY_B);
    }
  }

  /** The same for the parent's b, and then its a. */
  public void passUpFlows(Span span) {
    double[] r = span.values();
    for (int k = span.to - 1; k >= span.from; k--) {
      int i = span.at(k);
      int up = span.up(k);
      r[up + SUM_BB] -= divide(r, i, i + BY_B);
      r[up + SUM_AB] -= dotWithColumn(r, i, i + BY_B, i + BY_A);
      r[up + SUM_AA] -= divide(r, i, i + BY_A);
    }
  }

  /** Turns a column x of L into how the block follows it, and returns {@code −x'K⁻¹x}. */
  private static double divide(double[] r, int i, int column) {
    double a = r[column + OF_A];
    double b = r[column + OF_B];
    double c = r[column + OF_C] + (r[i + A_BY_C] * a + r[i + B_BY_C] * b);
    double v = r[i + A_BY_V] * a + r[i + B_BY_V] * b;
    double ab = r[i + AB];
    double cv = r[i + CV];
    double ofA = r[i + AA] * a + ab * b;
    double ofB = ab * a + r[i + BB] * b;
    double ofC = -(r[i + CC] * c + cv * v);
    double ofV = -(cv * c + r[i + VV] * v);
    setColumn(r, column, ofA, ofB, ofC);
    r[column + OF_V] = ofV;
    return ofV * v + ofC * c + (ofA * a + ofB * b);
  }

  /** A divided column times one that is still L's. */
  private static double dotWithColumn(double[] r, int i, int divided, int column) {
    double a = r[column + OF_A];
    double b = r[column + OF_B];
    return dot(
        r,
        divided,
        a,
        b,
        r[column + OF_C] + (r[i + A_BY_C] * a + r[i + B_BY_C] * b),
        r[i + A_BY_V] * a + r[i + B_BY_V] * b);
  }

  /** A divided column times a reduced right-hand side. */
  static double dot(double[] r, int i, double a, double b, double c, double v) {
    return r[i + OF_V] * v + r[i + OF_C] * c + (r[i + OF_A] * a + r[i + OF_B] * b);
  }
}
