package org.feederbench.internal.ipm.forest;

import java.util.function.IntToDoubleFunction;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Boxes;
import org.feederbench.internal.ipm.forest.structure.Disc;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.jspecify.annotations.Nullable;

/**
 * The multipliers of the blocks' equations by kind and slot, of the caps by slot, and of the
 * border.
 */
@SuppressWarnings("ArrayRecordComponent")
record EquationMultipliers(double[][] blocks, double[] caps, double[] border) {
  /** The most that {@link #balanced} changes a multiplier by, as a share of itself. */
  private static final double ROUNDING = 1e-9;

  /**
   * The same, but with no reduced cost left on the border's free variables where that is a rounding
   * error. They have no bound to lean on, so a checker would have to mend it.
   */
  EquationMultipliers balanced(Border outer) {
    double[] y = border.clone();
    Boxes boxes = outer.boxes();
    SparseMatrix columns = outer.columns();
    for (int j = outer.leaves(); j < boxes.size(); j++) {
      if (outer.isTied(j)
          && boxes.curvature[j] == 0
          && Double.isInfinite(boxes.lower[j])
          && Double.isInfinite(boxes.upper[j])) {
        int k = columns.start[j];
        double change = (boxes.cost[j] + outer.pull(j, y, blocks)) / columns.value[k];
        y[columns.column[k]] -=
            Math.abs(change) <= ROUNDING * Math.abs(y[columns.column[k]]) ? change : 0;
      }
    }
    return new EquationMultipliers(blocks, caps, y);
  }

  /**
   * Puts the multipliers of the blocks' cones in z. Since l, p and q are free, theirs follow from
   * the equations', and the second side takes the least that keeps them in the dual cone. That
   * leaves no residual.
   *
   * @param iterate the method's own, used where rounding has swamped l's; null for a Farkas ray
   */
  void fillCones(Forest forest, int[] firstEntry, @Nullable BlockIterate iterate, double[] z) {
    double costs = iterate == null ? 0 : 1;
    double[] a = blocks[Blocks.P];
    double[] b = blocks[Blocks.Q];
    double[] c = blocks[Blocks.V];
    for (int i = 0; i < forest.slots; i++) {
      if (forest.block[i] == Blocks.NONE) {
        continue;
      }
      int first = firstEntry[forest.block[i]];
      int up = forest.parent[i];
      double l =
          costs * forest.lCost[i]
              + caps[i]
              + forest.pRowL[i] * a[i]
              + forest.qRowL[i] * b[i]
              + forest.vRowL[i] * c[i];
      double p = a[i] - a[up] + forest.vRowP[i] * c[i] + costs * forest.pCost[i];
      double q = b[i] - b[up] + forest.vRowQ[i] * c[i] + costs * forest.qCost[i];
      double s = l > 0 ? (p * p + q * q) / (4 * l) : 0;
      if (iterate != null
          && !(Math.abs(l - iterate.get(Fields.Z_L, i)) < iterate.get(Fields.Z_L, i) / 2)) {
        l = iterate.get(Fields.Z_L, i);
        s = iterate.get(Fields.Z_S, i);
        p = 2 * iterate.get(Fields.Z_P, i);
        q = 2 * iterate.get(Fields.Z_Q, i);
      }
      z[first] = l / forest.balance[i];
      z[first + 1] = s * forest.balance[i];
      z[first + 2] = p;
      z[first + 3] = q;
    }
  }

  /** Puts in z the multipliers that prove the most for a disc, given its objective's gradient. */
  void fillDisc(Disc disc, Border outer, IntToDoubleFunction gradient, double[] z) {
    int p = disc.p().variable();
    int q = disc.q().variable();
    Disc.Support support =
        disc.support(
            gradient.applyAsDouble(p) + outer.pull(p, border, blocks),
            gradient.applyAsDouble(q) + outer.pull(q, border, blocks));
    z[disc.firstEntry()] = Math.hypot(support.p(), support.q());
    z[disc.firstEntry() + 1] = support.p();
    z[disc.firstEntry() + 2] = support.q();
  }
}
