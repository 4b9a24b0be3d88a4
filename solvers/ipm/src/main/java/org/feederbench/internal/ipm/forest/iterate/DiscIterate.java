package org.feederbench.internal.ipm.forest.iterate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Disc;

/**
 * The cones of the border's {@link Disc}s, each as {@code radius · radius ≥ p² + q²}. A disc joins
 * the Hessians of its two variables into a 2 by 2 block.
 */
public final class DiscIterate {
  private final List<Disc> discs;
  private final Border border;
  private final BoxIterate variables;
  private final ConeVectors x;
  private final ConeVectors z;
  private final ConeScaling scaling;
  private final ConeSteps cones;

  /** The entry off the diagonal of each block's inverse. */
  private final double[] cross;

  /** The discs whose variables are leaves come first, and are this many. */
  private final int attached;

  DiscIterate(Border border, BoxIterate variables) {
    this.border = border;
    this.variables = variables;
    discs = border.discs();
    x = new ConeVectors(discs.size());
    z = new ConeVectors(discs.size());
    scaling = new ConeScaling(discs.size());
    cones = new ConeSteps(discs.size(), scaling, x, z);
    cross = new double[discs.size()];
    attached = (int) discs.stream().filter(disc -> border.isLeaf(disc.p().variable())).count();
  }

  /** Starts the variables inside their discs, on the central path for μ. */
  public void start(double mu) {
    for (int k = 0; k < cross.length; k++) {
      Disc disc = discs.get(k);
      variables.start(disc.p().variable(), disc.inside(disc.p()), mu);
      variables.start(disc.q().variable(), disc.inside(disc.q()), mu);
      follow(k);
      double share = mu / (x.l[k] * x.s[k] - x.p[k] * x.p[k] - x.q[k] * x.q[k]);
      z.l[k] = share * x.s[k];
      z.s[k] = share * x.l[k];
      z.p[k] = -share * x.p[k];
      z.q[k] = -share * x.q[k];
    }
  }

  private void follow(int k) {
    Disc disc = discs.get(k);
    x.l[k] = disc.radius();
    x.s[k] = disc.radius();
    x.p[k] = disc.p().valueAt(variables.x[disc.p().variable()]);
    x.q[k] = disc.q().valueAt(variables.x[disc.q().variable()]);
  }

  void measure(PassTotals totals) {
    for (int k = 0; k < cross.length; k++) {
      Disc disc = discs.get(k);
      follow(k);
      variables.conePull[disc.p().variable()] = 2 * disc.p().slope() * z.p[k];
      variables.conePull[disc.q().variable()] = 2 * disc.q().slope() * z.q[k];
    }
    scaling.scale(0, cross.length, x, z, totals);
  }

  /** Inverts {@code diag(h) + g g'} without a subtraction, where g is the sheared l's gradient. */
  void invert(double[] compliance) {
    for (int k = 0; k < cross.length; k++) {
      Disc.Axis p = discs.get(k).p();
      Disc.Axis q = discs.get(k).q();
      double hp = 1 / compliance[p.variable()] + 2 * scaling.areaInverse[k] * p.slope() * p.slope();
      double hq = 1 / compliance[q.variable()] + 2 * scaling.areaInverse[k] * q.slope() * q.slope();
      double gp = 2 * scaling.a[k] * scaling.lInverse[k] * p.slope();
      double gq = 2 * scaling.b[k] * scaling.lInverse[k] * q.slope();
      double over = 1 / (hp * hq + hp * gq * gq + hq * gp * gp);
      compliance[p.variable()] = (hq + gq * gq) * over;
      compliance[q.variable()] = (hp + gp * gp) * over;
      cross[k] = -gp * gq * over;
    }
  }

  /** Adds the cross terms of the discs on these leaves to their blocks' compliances. */
  void addCompliance(int from, int to, double[] blockCross) {
    for (int k = firstFrom(from); k < attached && discs.get(k).p().variable() < to; k++) {
      int p = discs.get(k).p().variable();
      int q = discs.get(k).q().variable();
      blockCross[border.equation()[p] >> 1] += border.weight()[p] * border.weight()[q] * cross[k];
    }
  }

  /** Adds their cross terms to the blocks' right-hand sides. */
  void addRight(int from, int to, double[][] blockRight) {
    int[] equation = border.equation();
    for (int k = firstFrom(from); k < attached && discs.get(k).p().variable() < to; k++) {
      int p = discs.get(k).p().variable();
      int q = discs.get(k).q().variable();
      blockRight[equation[p] & 1][equation[p] >> 1] -=
          border.weight()[p] * cross[k] * variables.right[q];
      blockRight[equation[q] & 1][equation[q] >> 1] -=
          border.weight()[q] * cross[k] * variables.right[p];
    }
  }

  private int firstFrom(int leaf) {
    int low = 0;
    for (int high = attached; low < high; ) {
      int middle = (low + high) >>> 1;
      if (discs.get(middle).p().variable() < leaf) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Takes each variable's right-hand side less the pull of the multipliers' step. */
  void findStep(IntToDoubleFunction force) {
    for (int k = 0; k < cross.length; k++) {
      Disc.Axis p = discs.get(k).p();
      Disc.Axis q = discs.get(k).q();
      variables.dx[p.variable()] += cross[k] * force.applyAsDouble(q.variable());
      variables.dx[q.variable()] += cross[k] * force.applyAsDouble(p.variable());
      cones.step.p[k] = p.slope() * variables.dx[p.variable()];
      cones.step.q[k] = q.slope() * variables.dx[q.variable()];
      cones.step.l[k] = -2 * (scaling.a[k] * cones.step.p[k] + scaling.b[k] * cones.step.q[k]);
    }
  }

  void predict(PassTotals totals) {
    cones.predict(0, cross.length, totals);
  }

  void correct(CentringTarget centring) {
    ConeVectors right = cones.right;
    Arrays.fill(right.l, 0);
    Arrays.fill(right.p, 0);
    Arrays.fill(right.q, 0);
    cones.correct(0, cross.length, centring);
    for (int k = 0; k < cross.length; k++) {
      Disc.Axis p = discs.get(k).p();
      Disc.Axis q = discs.get(k).q();
      variables.right[p.variable()] += p.slope() * (right.p[k] - 2 * scaling.a[k] * right.l[k]);
      variables.right[q.variable()] += q.slope() * (right.q[k] - 2 * scaling.b[k] * right.l[k]);
    }
  }

  void limit(PassTotals totals) {
    cones.limit(0, cross.length, totals);
  }

  void move(double primalStep, double dualStep) {
    cones.move(0, cross.length, primalStep, dualStep);
  }
}
