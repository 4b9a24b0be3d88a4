package org.feederbench.internal.ipm.forest.iterate;

import java.util.Arrays;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Forest;

/**
 * The present values of the blocks' variables and multipliers, and how far they are from optimal.
 */
public final class BlockIterate {
  /** Inside the cones at all times, so they need no slacks. Its s follows from the parent's v. */
  public final ConeVectors x;

  public final ConeVectors z;
  public final BoxIterate v;
  public final CapIterate caps;

  /** The multipliers of the p, q and v equations, by kind. */
  public final double[][] y;

  public final double[][] dy;

  /** Each equation's right-hand side less its left, by kind. */
  public final double[][] shortfall;

  /** The Lagrangian's gradient in l, p and q, without z. */
  final double[] lGradient;

  final double[] pGradient;
  final double[] qGradient;

  /** The multiplier of each l's cap. */
  private final double[] capPull;

  private final Forest forest;

  public BlockIterate(Forest forest) {
    this.forest = forest;
    int slots = forest.slots;
    x = new ConeVectors(slots);
    z = new ConeVectors(slots);
    v = new BoxIterate(forest.v);
    caps = new CapIterate(forest);
    capPull = new double[slots];
    y = new double[3][slots];
    dy = new double[3][slots];
    shortfall = new double[3][slots];
    lGradient = new double[slots];
    pGradient = new double[slots];
    qGradient = new double[slots];
  }

  /** Starts the sums of a tree's residuals; the leaves then add their terms. */
  public void beginResiduals(int from, int to) {
    System.arraycopy(forest.pRight, from, shortfall[Blocks.P], from, to - from);
    System.arraycopy(forest.qRight, from, shortfall[Blocks.Q], from, to - from);
    Arrays.fill(v.gradient, from, to, 0);
    Arrays.fill(v.conePull, from, to, 0);
  }

  public void measure(int tree, PassTotals totals) {
    int from = forest.from(tree);
    int to = forest.to(tree);
    caps.measure(tree, x, capPull, totals);
    measurePrimal(from, to, totals);
    measureDual(from, to, totals);
    v.measure(from, to, totals);
  }

  private void measurePrimal(int from, int to, PassTotals totals) {
    Forest f = forest;
    double[] pShort = shortfall[Blocks.P];
    double[] qShort = shortfall[Blocks.Q];
    double[] vShort = shortfall[Blocks.V];
    double[] yp = y[Blocks.P];
    double[] yq = y[Blocks.Q];
    double[] yv = y[Blocks.V];
    double error = totals.primalError;
    double priced = 0;
    for (int i = to - 1; i >= from; i--) {
      int up = f.parent[i];
      double p = x.p[i];
      double q = x.q[i];
      double l = x.l[i];
      double own = v.x[i];
      double above = v.x[up];
      double rp = pShort[i] - (p + f.pRowL[i] * l + f.pRowV[i] * own);
      double rq = qShort[i] - (q + f.qRowL[i] * l + f.qRowV[i] * own);
      double rv =
          f.vRight[i]
              - (own + f.vRowParent[i] * above)
              - (f.vRowL[i] * l + f.vRowP[i] * p + f.vRowQ[i] * q);
      x.s[i] = f.sideSlope[i] * above + f.sideConstant[i];
      pShort[i] = rp;
      qShort[i] = rq;
      vShort[i] = rv;
      pShort[up] += p;
      qShort[up] += q;
      priced -= yp[i] * rp + yq[i] * rq + yv[i] * rv;
      error = PassTotals.larger(PassTotals.larger(PassTotals.larger(error, rp), rq), rv);
    }
    totals.primalError = error;
    totals.pricedInfeasibility += priced;
  }

  private void measureDual(int from, int to, PassTotals totals) {
    Forest f = forest;
    double[] yp = y[Blocks.P];
    double[] yq = y[Blocks.Q];
    double[] yv = y[Blocks.V];
    double error = totals.dualError;
    double drift = 0;
    double objective = 0;
    for (int i = from; i < to; i++) {
      int up = f.parent[i];
      double a = yp[i];
      double b = yq[i];
      double c = yv[i];
      double gl = f.lCost[i] + f.pRowL[i] * a + f.qRowL[i] * b + f.vRowL[i] * c + capPull[i];
      double gp = a - yp[up] + f.vRowP[i] * c + f.pCost[i];
      double gq = b - yq[up] + f.vRowQ[i] * c + f.qCost[i];
      lGradient[i] = gl;
      pGradient[i] = gp;
      qGradient[i] = gq;
      v.gradient[i] += f.pRowV[i] * a + f.qRowV[i] * b + c;
      v.gradient[up] += f.vRowParent[i] * c;
      v.conePull[up] += f.sideSlope[i] * z.s[i];
      double rl = gl - z.l[i];
      double rp = gp - 2 * z.p[i];
      double rq = gq - 2 * z.q[i];
      drift += rl * x.l[i] + rp * x.p[i] + rq * x.q[i];
      objective += f.lCost[i] * x.l[i] + f.pCost[i] * x.p[i] + f.qCost[i] * x.q[i];
      error = PassTotals.larger(PassTotals.larger(PassTotals.larger(error, rl), rp), rq);
    }
    totals.dualError = error;
    totals.dualDrift += drift;
    totals.objective += objective;
  }

  public void moveMultipliers(int from, int to, double step) {
    for (int kind = 0; kind < y.length; kind++) {
      Ranges.add(from, to, step, dy[kind], y[kind]);
    }
  }
}
