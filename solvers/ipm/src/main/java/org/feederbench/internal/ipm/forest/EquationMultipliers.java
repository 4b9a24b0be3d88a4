package org.feederbench.internal.ipm.forest;

import org.feederbench.internal.ipm.forest.iterate.ConeVectors;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.jspecify.annotations.Nullable;

/** The multipliers of the blocks' equations, by kind and slot, and those of the border's. */
@SuppressWarnings("ArrayRecordComponent")
record EquationMultipliers(double[][] blocks, double[] border) {
  /**
   * The cones' multipliers, four for each block. Since l, p and q are free, theirs follow from the
   * equations', and the second side takes the least that keeps them in the dual cone. That leaves
   * no residual.
   *
   * @param iterate the method's own, used where rounding has swamped l's; null for a Farkas ray
   */
  double[] ofCones(Forest forest, @Nullable ConeVectors iterate) {
    double[] z = new double[4 * (forest.slots - forest.trees())];
    double[] a = blocks[Blocks.P];
    double[] b = blocks[Blocks.Q];
    double[] c = blocks[Blocks.V];
    for (int i = 0; i < forest.slots; i++) {
      int first = 4 * forest.block[i];
      if (first < 0) {
        continue;
      }
      int up = forest.parent[i];
      double l =
          (iterate == null ? 0 : forest.lCost[i])
              + forest.pRowL[i] * a[i]
              + forest.qRowL[i] * b[i]
              + forest.vRowL[i] * c[i];
      double p = a[i] - a[up] + forest.vRowP[i] * c[i];
      double q = b[i] - b[up] + forest.vRowQ[i] * c[i];
      double s = l > 0 ? (p * p + q * q) / (4 * l) : 0;
      if (iterate != null && !(Math.abs(l - iterate.l[i]) < iterate.l[i] / 2)) {
        l = iterate.l[i];
        s = iterate.s[i];
        p = 2 * iterate.p[i];
        q = 2 * iterate.q[i];
      }
      z[first] = l / forest.balance[i];
      z[first + 1] = s * forest.balance[i];
      z[first + 2] = p;
      z[first + 3] = q;
    }
    return z;
  }
}
