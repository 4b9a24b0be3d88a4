package org.feederbench.internal.ipm.forest.newton;

import java.util.Arrays;
import org.feederbench.internal.ipm.forest.iterate.ConeScaling;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Forest;

/**
 * Block elimination from the leaves, which causes no fill. With its sheared l, p and q eliminated,
 * a block has four unknowns: the multipliers a, b and c of its p, q and v equations, and v. They
 * obey {@code K w + L w₀ = r}, where w₀ is the parent's (a, b, v).
 *
 * <p>K is pivoted on (a, b) and then on (c, v). Neither can be singular, so nothing is regularised.
 * The factors are never multiplied out: where v is at a bound, K⁻¹ is huge and nearly of rank one.
 */
final class TreeFactors {
  // Offsets in a block's record. First the inverse of each pivot, the first negated.
  static final int AA = 0;
  static final int AB = 1;
  static final int BB = 2;
  static final int CC = 3;
  static final int CV = 4;
  static final int VV = 5;

  // How a and b follow the block's own c and v.
  static final int A_BY_C = 6;
  static final int A_BY_V = 7;
  static final int B_BY_C = 8;
  static final int B_BY_V = 9;

  // How a, b, c and v follow each of the parent's unknowns; a and b apart from the above.
  static final int BY_A = 10;
  static final int BY_B = 14;
  static final int BY_V = 18;
  static final int SIZE = 22;

  final double[] values;

  /** What children and leaves add to −K at (a, a) and (b, b), by kind. */
  final double[][] compliance;

  final double[] crossCompliance;

  /** What children add to K at (a, v) and (b, v). */
  private final double[] aWithV;

  private final double[] bWithV;
  private final Forest forest;
  private final ConeScaling scaling;
  private final double[] capWeight;

  TreeFactors(Forest forest, ConeScaling scaling, double[] capWeight) {
    this.capWeight = capWeight;
    this.forest = forest;
    this.scaling = scaling;
    values = new double[SIZE * forest.slots];
    compliance = new double[2][forest.slots];
    crossCompliance = new double[forest.slots];
    aWithV = new double[forest.slots];
    bWithV = new double[forest.slots];
  }

  /** Starts a tree; the leaves then add their compliances. */
  void begin(int from, int to) {
    Arrays.fill(compliance[Blocks.P], from, to, 0);
    Arrays.fill(compliance[Blocks.Q], from, to, 0);
    Arrays.fill(crossCompliance, from, to, 0);
    System.arraycopy(forest.pRowV, from, aWithV, from, to - from);
    System.arraycopy(forest.qRowV, from, bWithV, from, to - from);
  }

  /** Takes the Hessian of each v, and adds the children's to it. */
  void factor(int from, int to, double[] hessian) {
    for (int i = to - 1; i >= from; i--) {
      eliminate(i, hessian);
    }
  }

  private void eliminate(int i, double[] hessian) {
    double soft = scaling.lSize[i] * scaling.lSize[i];
    double half = 0.5 * scaling.area[i];
    double a = scaling.a[i];
    double b = scaling.b[i];
    // The three equations' coefficients of the sheared l, p and q.
    double al = forest.pRowL[i];
    double bl = forest.qRowL[i];
    double cl = forest.vRowL[i];
    double ap = 1 + 2 * a * al;
    double bp = 2 * a * bl;
    double cp = forest.vRowP[i] + 2 * a * cl;
    double aq = 2 * b * al;
    double bq = 1 + 2 * b * bl;
    double cq = forest.vRowQ[i] + 2 * b * cl;
    double saa = soft * al * al + half * (ap * ap + aq * aq) + compliance[Blocks.P][i];
    double sab = soft * al * bl + half * (ap * bp + aq * bq) + crossCompliance[i];
    double sbb = soft * bl * bl + half * (bp * bp + bq * bq) + compliance[Blocks.Q][i];
    double sac = soft * al * cl + half * (ap * cp + aq * cq);
    double sbc = soft * bl * cl + half * (bp * cp + bq * cq);
    double scc = soft * cl * cl + half * (cp * cp + cq * cq);
    double slope = forest.sideSlope[i];
    double radius = a * a + b * b;
    double av = slope * (a + al * radius);
    double bv = slope * (b + bl * radius);
    double cv =
        slope * (forest.vRowP[i] * a + forest.vRowQ[i] * b + cl * radius) + forest.vRowParent[i];
    ap *= half;
    bp *= half;
    cp *= half;
    aq *= half;
    bq *= half;
    cq *= half;
    double weight = capWeight[i];
    if (weight != 0) {
      // A cap adds weight · u u', where u is how l follows (−a, −b, −c) and the parent's unknowns.
      double ua = soft * al + 2 * (a * ap + b * aq);
      double ub = soft * bl + 2 * (a * bp + b * bq);
      double uc = soft * cl + 2 * (a * cp + b * cq);
      double byA = weight * 2 * half * a;
      double byB = weight * 2 * half * b;
      double byV = weight * slope * radius;
      saa -= weight * ua * ua;
      sab -= weight * ua * ub;
      sbb -= weight * ub * ub;
      sac -= weight * ua * uc;
      sbc -= weight * ub * uc;
      scc -= weight * uc * uc;
      ap -= byA * ua;
      bp -= byA * ub;
      cp -= byA * uc;
      aq -= byB * ua;
      bq -= byB * ub;
      cq -= byB * uc;
      av -= byV * ua;
      bv -= byV * ub;
      cv -= byV * uc;
      addCapToParent(forest.parent[i], weight, 2 * half * a, 2 * half * b, slope * radius, hessian);
    }
    pivot(SIZE * i, saa, sab, sbb, sac, sbc, scc, aWithV[i], bWithV[i], hessian[i]);
    passUp(i, ap, bp, cp, aq, bq, cq, av, bv, cv, hessian);
  }

  private void addCapToParent(
      int up, double weight, double a, double b, double v, double[] hessian) {
    compliance[Blocks.P][up] -= weight * a * a;
    compliance[Blocks.Q][up] -= weight * b * b;
    crossCompliance[up] -= weight * a * b;
    aWithV[up] += weight * a * v;
    bWithV[up] += weight * b * v;
    hessian[up] += weight * v * v;
  }

  private void pivot(
      int at,
      double saa,
      double sab,
      double sbb,
      double sac,
      double sbc,
      double scc,
      double kav,
      double kbv,
      double kvv) {
    double over = 1 / (saa * sbb - sab * sab);
    double aa = sbb * over;
    double ab = -sab * over;
    double bb = saa * over;
    double ac = -(aa * sac + ab * sbc);
    double bc = -(ab * sac + bb * sbc);
    double av = aa * kav + ab * kbv;
    double bv = ab * kav + bb * kbv;
    double give = Math.abs(scc + sac * ac + sbc * bc);
    double link = 1 + kav * ac + kbv * bc;
    double stiffness = kvv + kav * av + kbv * bv;
    double second = 1 / (give * stiffness + link * link);
    values[at + B_BY_V] = bv;
    values[at + AA] = aa;
    values[at + AB] = ab;
    values[at + BB] = bb;
    values[at + CC] = -stiffness * second;
    values[at + CV] = link * second;
    values[at + VV] = give * second;
    values[at + A_BY_C] = ac;
    values[at + A_BY_V] = av;
    values[at + B_BY_C] = bc;
  }

  /** Takes L's columns, and adds {@code −L'K⁻¹L} and the block's own terms to the parent's K. */
  private void passUp(
      int i,
      double ap,
      double bp,
      double cp,
      double aq,
      double bq,
      double cq,
      double av,
      double bv,
      double cv,
      double[] hessian) {
    double a = scaling.a[i];
    double b = scaling.b[i];
    double slope = forest.sideSlope[i];
    int at = SIZE * i;
    double[] f = values;
    // L's rows c and v after the first pivot.
    double pc = reduced(f, at + A_BY_C, ap, bp) + cp;
    double pv = reduced(f, at + A_BY_V, ap, bp);
    double qc = reduced(f, at + A_BY_C, aq, bq) + cq;
    double qv = reduced(f, at + A_BY_V, aq, bq);
    double vc = reduced(f, at + A_BY_C, av, bv) + cv;
    double vv = reduced(f, at + A_BY_V, av, bv);
    column(f, at, BY_V, av, bv, vc, vv);
    column(f, at, BY_B, aq, bq, qc, qv);
    column(f, at, BY_A, ap, bp, pc, pv);
    int up = forest.parent[i];
    double half = 0.5 * scaling.area[i];
    double side = slope * scaling.sInverse[i];
    compliance[Blocks.P][up] += half - dot(f, at + BY_A, ap, bp, pc, pv);
    compliance[Blocks.Q][up] += half - dot(f, at + BY_B, aq, bq, qc, qv);
    crossCompliance[up] -= dot(f, at + BY_B, ap, bp, pc, pv);
    aWithV[up] += dot(f, at + BY_V, ap, bp, pc, pv) - slope * a;
    bWithV[up] += dot(f, at + BY_V, aq, bq, qc, qv) - slope * b;
    hessian[up] += dot(f, at + BY_V, av, bv, vc, vv) + side * side;
  }

  /**
   * What entries in the rows a and b add to row c or v, given {@link #A_BY_C} or {@link #A_BY_V}.
   */
  static double reduced(double[] f, int at, double a, double b) {
    return f[at + 2] * b + f[at] * a;
  }

  private static void column(
      double[] f, int at, int column, double a, double b, double c, double v) {
    f[at + column + 3] = -(f[at + CV] * c + f[at + VV] * v);
    f[at + column + 2] = -(f[at + CC] * c + f[at + CV] * v);
    f[at + column] = f[at + AA] * a + f[at + AB] * b;
    f[at + column + 1] = f[at + AB] * a + f[at + BB] * b;
  }

  /** One of the parent's columns times a reduced right-hand side. */
  static double dot(double[] f, int at, double a, double b, double c, double v) {
    return f[at + 3] * v + f[at + 2] * c + (f[at] * a + f[at + 1] * b);
  }
}
