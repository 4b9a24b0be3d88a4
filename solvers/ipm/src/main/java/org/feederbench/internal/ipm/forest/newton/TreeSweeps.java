package org.feederbench.internal.ipm.forest.newton;

import static org.feederbench.internal.ipm.forest.newton.TreeFactors.AA;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.AB;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.A_BY_C;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.A_BY_V;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.BB;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.BY_A;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.BY_B;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.BY_V;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.B_BY_C;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.B_BY_V;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.CC;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.CV;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.SIZE;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.VV;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.dot;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.reduced;

import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.ConeScaling;
import org.feederbench.internal.ipm.forest.iterate.ConeSteps;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Forest;

/** Solves with {@link TreeFactors}: right-hand sides go up a tree, and the step comes down it. */
final class TreeSweeps {
  /** The right-hand sides for a and b, by kind. */
  final double[][] right;

  /** Each block's reduced right-hand side, divided by its pivots. */
  private final double[] local;

  private final double[] f;
  private final Forest forest;
  private final ConeScaling scaling;
  private final ConeSteps cones;
  private final BlockIterate point;

  TreeSweeps(
      Forest forest,
      TreeFactors factors,
      ConeScaling scaling,
      ConeSteps cones,
      BlockIterate point) {
    this.forest = forest;
    this.scaling = scaling;
    this.cones = cones;
    this.point = point;
    f = factors.values;
    right = new double[2][forest.slots];
    local = new double[4 * forest.slots];
  }

  /** Starts a tree; the leaves then add their terms. */
  void begin(int from, int to) {
    System.arraycopy(point.shortfall[Blocks.P], from, right[Blocks.P], from, to - from);
    System.arraycopy(point.shortfall[Blocks.Q], from, right[Blocks.Q], from, to - from);
  }

  /** Leaves the right-hand sides at zero, ready for {@link #addUp}. */
  void up(int from, int to) {
    double[] aRight = right[Blocks.P];
    double[] bRight = right[Blocks.Q];
    double[] cRight = point.shortfall[Blocks.V];
    double[] vRight = point.v.right;
    for (int i = to - 1; i >= from; i--) {
      double half = 0.5 * scaling.area[i];
      double p = half * cones.right.p[i];
      double q = half * cones.right.q[i];
      double l =
          scaling.lSize[i] * scaling.lSize[i] * cones.right.l[i]
              + 2 * (scaling.a[i] * p + scaling.b[i] * q);
      double a = aRight[i] - (p + forest.pRowL[i] * l);
      double b = bRight[i] - (q + forest.qRowL[i] * l);
      double c = cRight[i] - (forest.vRowP[i] * p + forest.vRowQ[i] * q + forest.vRowL[i] * l);
      int at = SIZE * i;
      c += reduced(f, at + A_BY_C, a, b);
      double v = vRight[i] + reduced(f, at + A_BY_V, a, b);
      aRight[i] = 0;
      bRight[i] = 0;
      vRight[i] = 0;
      int up = forest.parent[i];
      vRight[up] += forest.sideSlope[i] * cones.right.s[i] + dot(f, at + BY_V, a, b, c, v);
      aRight[up] += p + dot(f, at + BY_A, a, b, c, v);
      bRight[up] += q + dot(f, at + BY_B, a, b, c, v);
      local[4 * i + 3] = f[at + CV] * c + f[at + VV] * v;
      local[4 * i] = -(f[at + AA] * a + f[at + AB] * b);
      local[4 * i + 1] = -(f[at + AB] * a + f[at + BB] * b);
      local[4 * i + 2] = f[at + CC] * c + f[at + CV] * v;
    }
  }

  /** Finds a, b and v in these slots alone. Parents come first. */
  void peekDown(int[] slots, int from, int to) {
    double[] da = point.dy[Blocks.P];
    double[] db = point.dy[Blocks.Q];
    double[] dv = point.v.dx;
    for (int k = from; k < to; k++) {
      int i = slots[k];
      int up = forest.parent[i];
      double aUp = da[up];
      double bUp = db[up];
      double vUp = dv[up];
      double v = follow(i, 3, aUp, bUp, vUp);
      double c = follow(i, 2, aUp, bUp, vUp);
      dv[i] = v;
      da[i] = follow(i, 0, aUp, bUp, vUp) + f[SIZE * i + A_BY_C] * c + f[SIZE * i + A_BY_V] * v;
      db[i] = follow(i, 1, aUp, bUp, vUp) + f[SIZE * i + B_BY_C] * c + f[SIZE * i + B_BY_V] * v;
    }
  }

  private double follow(int i, int unknown, double a, double b, double v) {
    int at = SIZE * i + unknown;
    return local[4 * i + unknown] + f[at + BY_V] * v + (f[at + BY_A] * a + f[at + BY_B] * b);
  }

  /** Takes in what has been added to {@link #right} in these slots since {@link #up}. */
  void addUp(int[] slots, int from, int to) {
    double[] aRight = right[Blocks.P];
    double[] bRight = right[Blocks.Q];
    double[] vRight = point.v.right;
    for (int k = to - 1; k >= from; k--) {
      int i = slots[k];
      int at = SIZE * i;
      int up = forest.parent[i];
      double a = aRight[i];
      double b = bRight[i];
      double c = reduced(f, at + A_BY_C, a, b);
      double v = vRight[i] + reduced(f, at + A_BY_V, a, b);
      vRight[up] += dot(f, at + BY_V, a, b, c, v);
      aRight[up] += dot(f, at + BY_A, a, b, c, v);
      bRight[up] += dot(f, at + BY_B, a, b, c, v);
      local[4 * i + 3] += f[at + CV] * c + f[at + VV] * v;
      local[4 * i] -= f[at + AA] * a + f[at + AB] * b;
      local[4 * i + 1] -= f[at + AB] * a + f[at + BB] * b;
      local[4 * i + 2] += f[at + CC] * c + f[at + CV] * v;
    }
  }

  /** Finds the whole step in a tree. */
  void down(int from, int to) {
    double[] da = point.dy[Blocks.P];
    double[] db = point.dy[Blocks.Q];
    double[] dc = point.dy[Blocks.V];
    double[] dv = point.v.dx;
    for (int i = from; i < to; i++) {
      int up = forest.parent[i];
      double aUp = da[up];
      double bUp = db[up];
      double vUp = dv[up];
      double v = follow(i, 3, aUp, bUp, vUp);
      double c = follow(i, 2, aUp, bUp, vUp);
      double a = follow(i, 0, aUp, bUp, vUp) + f[SIZE * i + A_BY_C] * c + f[SIZE * i + A_BY_V] * v;
      double b = follow(i, 1, aUp, bUp, vUp) + f[SIZE * i + B_BY_C] * c + f[SIZE * i + B_BY_V] * v;
      dv[i] = v;
      da[i] = a;
      db[i] = b;
      dc[i] = c;
      double pull = forest.pRowL[i] * a + forest.qRowL[i] * b + forest.vRowL[i] * c;
      double half = 0.5 * scaling.area[i];
      cones.step.l[i] = scaling.lSize[i] * scaling.lSize[i] * (cones.right.l[i] - pull);
      cones.step.s[i] = forest.sideSlope[i] * vUp;
      cones.step.p[i] =
          half * (cones.right.p[i] + (aUp - a) - forest.vRowP[i] * c - 2 * scaling.a[i] * pull);
      cones.step.q[i] =
          half * (cones.right.q[i] + (bUp - b) - forest.vRowQ[i] * c - 2 * scaling.b[i] * pull);
    }
  }
}
