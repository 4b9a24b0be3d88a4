package org.feederbench.internal.ipm.forest;

import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.ConeVectors;
import org.feederbench.internal.ipm.forest.newton.ForestNewton;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Boxes;
import org.feederbench.internal.ipm.forest.structure.Forest;

/** A central point that nearly meets the blocks' equations. */
final class StartingPoint {
  // These three were chosen for the fewest iterations over bundled, generated and random scenarios.
  private static final double GAP_SHARE = 0.56;
  private static final double OUTER_WEIGHT = 0.4;
  private static final double V_WEIGHT = 3;

  /** The share of its range by which v starts inside its bounds. */
  private static final double MARGIN = 0.25;

  private StartingPoint() {}

  static void choose(Forest forest, Border border, ForestNewton newton, double costSize) {
    // A guess at the size of the multipliers, and at that of p and q at the roots.
    double price = Math.sqrt(costSize) / 2;
    double flow = 0;
    for (int tree = 0; tree < forest.trees(); tree++) {
      int root = forest.from(tree);
      flow += Math.sqrt(forest.sideConstant[root]) / forest.balance[root];
    }
    double mu = GAP_SHARE * price * flow / forest.slots;
    double outerMu = mu * OUTER_WEIGHT * Math.sqrt((double) forest.slots / forest.trees());
    Boxes boxes = border.boxes();
    for (int j = 0; j < boxes.size(); j++) {
      newton.outer.variables.start(j, middle(boxes.lower[j], boxes.upper[j]), outerMu);
    }
    newton.outer.discs.start(outerMu);
    for (int tree = 0; tree < forest.trees(); tree++) {
      BlockIterate blocks = newton.blocks;
      blocks.beginResiduals(forest.from(tree), forest.to(tree));
      newton.outer.draw(border.start()[tree], border.start()[tree + 1], blocks.shortfall);
      startTree(forest, forest.from(tree), forest.to(tree), blocks, mu, price);
    }
    newton.blocks.caps.start(newton.blocks.x, mu);
  }

  private static double middle(double lower, double upper) {
    if (Double.isFinite(upper - lower)) {
      return lower + (upper - lower) / 2;
    }
    return Math.max(lower + 1, Math.min(upper - 1, 0));
  }

  private static void startTree(
      Forest forest, int from, int to, BlockIterate blocks, double mu, double price) {
    ConeVectors x = blocks.x;
    for (int i = to - 1; i >= from; i--) {
      x.p[i] += blocks.shortfall[Blocks.P][i];
      x.q[i] += blocks.shortfall[Blocks.Q][i];
      x.p[forest.parent[i]] += x.p[i];
      x.q[forest.parent[i]] += x.q[i];
    }
    for (int i = from; i < to; i++) {
      double above = blocks.v.x[forest.parent[i]];
      double s = forest.sideSlope[i] * above + forest.sideConstant[i];
      // Deep enough in the cone for the dual of l to match its likely price.
      double room =
          mu
              / (Math.abs(forest.lCost[i])
                  + price * (Math.abs(forest.pRowL[i]) + Math.abs(forest.qRowL[i])));
      x.l[i] = (x.p[i] * x.p[i] + x.q[i] * x.q[i]) / s + room;
      double v =
          forest.vRight[i]
              - forest.vRowParent[i] * above
              - forest.vRowP[i] * x.p[i]
              - forest.vRowQ[i] * x.q[i];
      double margin = MARGIN * (forest.v.upper[i] - forest.v.lower[i]);
      blocks.v.start(
          i,
          Math.max(forest.v.lower[i] + margin, Math.min(forest.v.upper[i] - margin, v)),
          mu * V_WEIGHT);
      // μ times the inverse of x.
      double share = mu / (room * s);
      blocks.z.l[i] = share * s;
      blocks.z.s[i] = share * x.l[i];
      blocks.z.p[i] = -share * x.p[i];
      blocks.z.q[i] = -share * x.q[i];
    }
  }
}
