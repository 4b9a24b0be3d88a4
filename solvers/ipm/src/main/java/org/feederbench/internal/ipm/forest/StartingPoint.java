package org.feederbench.internal.ipm.forest;

import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.BoxRecords;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.newton.ForestNewton;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Forest;

/** A central point that nearly meets the blocks' equations. */
final class StartingPoint {
  // These three were chosen for the fewest iterations over bundled, generated and random scenarios.
  private static final double GAP_SHARE = 0.14;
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
    BorderStart.choose(
        border,
        newton.outer,
        mu * OUTER_WEIGHT * Math.sqrt((double) forest.slots / forest.trees()));
    double[][] flows = {forest.pRight.clone(), forest.qRight.clone()};
    for (int j = 0; j < border.leaves(); j++) {
      int equation = border.equation()[j];
      flows[equation & 1][equation >> 1] -= border.weight()[j] * newton.outer.get(Fields.X, j);
    }
    for (int tree = 0; tree < forest.trees(); tree++) {
      startTree(forest, tree, flows, newton.blocks, mu, price);
    }
    newton.blocks.startCaps(mu);
  }

  /** Takes what each block draws itself, by kind. */
  private static void startTree(
      Forest forest, int tree, double[][] flows, BlockIterate blocks, double mu, double price) {
    double[] p = flows[Blocks.P];
    double[] q = flows[Blocks.Q];
    for (int i = forest.to(tree) - 1; i >= forest.from(tree); i--) {
      p[forest.parent[i]] += p[i];
      q[forest.parent[i]] += q[i];
    }
    double[] r = blocks.values;
    for (int i = forest.from(tree); i < forest.to(tree); i++) {
      int at = blocks.address[i];
      double above = blocks.get(Fields.X, forest.parent[i]);
      double s = forest.sideSlope[i] * above + forest.sideConstant[i];
      // Deep enough in the cone for the dual of l to match its likely price.
      double lPrice =
          Math.abs(forest.lCost[i])
              + price * (Math.abs(forest.pRowL[i]) + Math.abs(forest.qRowL[i]));
      double l = (p[i] * p[i] + q[i] * q[i]) / s + mu / lPrice;
      double v =
          forest.vRight[i]
              - forest.vRowParent[i] * above
              - forest.vRowP[i] * p[i]
              - forest.vRowQ[i] * q[i];
      double lower = forest.v.lower[i];
      double upper = forest.v.upper[i];
      double margin = MARGIN * (upper - lower);
      BoxRecords.start(
          r,
          at,
          Math.max(lower + margin, Math.min(upper - margin, v)),
          lower,
          upper,
          mu * V_WEIGHT);
      r[at + Fields.L] = l;
      r[at + Fields.P] = p[i];
      r[at + Fields.Q] = q[i];
      // μ times the inverse of x.
      double share = lPrice / s;
      r[at + Fields.Z_L] = lPrice;
      r[at + Fields.Z_S] = share * l;
      r[at + Fields.Z_P] = -share * p[i];
      r[at + Fields.Z_Q] = -share * q[i];
    }
  }
}
