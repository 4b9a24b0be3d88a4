package org.feederbench.internal.ipm.forest.schur;

import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.lanes.Lanes;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.jspecify.annotations.Nullable;

/**
 * The places of one shape in one front, depth first, so that the leaves below any of them are
 * consecutive. Two leaves of a tree meet through the tree's inverse, whose entry is {@code φ₁' Σ
 * φ₂}: Σ is the inverse's diagonal block where their paths join, and each φ is a leaf's column
 * carried up to there by F. The rows of a {@link Junction} count as leaves too.
 */
final class Subtree {
  private static final int WIDTH = Lanes.WIDTH;

  /** The shape's trees. */
  private final int[] trees;

  private final int count;

  /** By member: its parent, the members at and below it, and its record within a tree's. */
  final int[] parent;

  final int[] size;
  final int[] record;
  final @Nullable Junction[] junctions;

  /** By {@code rank · count + member}, where its own leaves begin; a junction's are the first. */
  private final int[] leafStart;

  private int[] row = new int[0];
  private int[] source = new int[0];
  private double[] phi = new double[0];

  Subtree(int[] trees, int count) {
    this.trees = trees;
    this.count = count;
    parent = new int[count];
    size = new int[count];
    record = new int[count];
    junctions = new Junction[count];
    leafStart = new int[trees.length * count + 1];
  }

  void countLeaf(int rank, int member) {
    leafStart[rank * count + member]++;
  }

  /** Makes room for the leaves counted. Each must then be put, and the junctions' rows last. */
  void makeRoom() {
    int total = 0;
    int most = 0;
    for (int rank = 0, key = 0; rank < trees.length; rank++) {
      int before = total;
      for (int member = 0; member < count; member++, key++) {
        total += leafStart[key] + (junctions[member] == null ? 0 : junctionRows(rank));
        leafStart[key] = total;
      }
      most = Math.max(most, total - before);
    }
    leafStart[leafStart.length - 1] = total;
    row = new int[total];
    source = new int[total];
    phi = new double[Junction.UNKNOWNS * most];
  }

  /** R is triangular, so only so many of its rows have a term in this tree. */
  private static int junctionRows(int rank) {
    return Junction.UNKNOWNS * (rank + 1);
  }

  /** Takes the leaf's row in the front, and its number among the tied leaves. */
  void putLeaf(int rank, int member, int frontRow, int leaf) {
    int k = --leafStart[rank * count + member];
    row[k] = frontRow;
    source[k] = leaf;
  }

  void putJunctions() {
    for (int member = 0; member < count; member++) {
      Junction junction = junctions[member];
      for (int rank = 0; junction != null && rank < trees.length; rank++) {
        for (int i = junctionRows(rank) - 1; i >= 0; i--) {
          putLeaf(rank, member, junction.firstRow + i, Blocks.NONE);
        }
      }
    }
  }

  /**
   * Widens the envelope, since a tree's leaves all meet each other and its rows for u. Returns how
   * many pairs they make.
   *
   * @param top where the rows for u begin, if there are any
   */
  double widen(int[] first, int top) {
    double pairs = 0;
    for (int rank = 0; rank < trees.length; rank++) {
      int from = leafStart[rank * count];
      int to = leafStart[(rank + 1) * count];
      int least = Integer.MAX_VALUE;
      for (int k = from; k < to; k++) {
        least = Math.min(least, row[k]);
      }
      for (int k = from; k < to; k++) {
        first[row[k]] = Math.min(first[row[k]], least);
      }
      for (int i = top + Junction.UNKNOWNS * rank; top >= 0 && i < top + junctionRows(rank); i++) {
        first[i] = Math.min(first[i], least);
      }
      pairs += 0.5 * (to - from) * (to - from);
    }
    return pairs;
  }

  /** Adds what its leaves add to S, and to W if {@code top} isn't negative. */
  void assemble(TreeInverses inverses, PanelCholesky matrix, int top) {
    double[] r = inverses.values;
    for (int rank = 0; rank < trees.length; rank++) {
      int base = inverses.base[trees[rank]];
      int key = rank * count;
      int offset = leafStart[key];
      for (int member = count - 1; member >= 0; member--) {
        int from = leafStart[key + member];
        int own = leafStart[key + member + 1];
        int to = leafStart[key + member + size[member]];
        if (from < own) {
          begin(inverses.columns, rank, junctions[member], from, own, offset);
          pair(r, base + record[member], matrix, from, own, from, to, offset);
        }
        if (from == to) {
          continue;
        }
        if (member > 0 || top >= 0) {
          carry(r, base + record[member], from - offset, to - offset);
        }
        int end = leafStart[key + parent[member] + size[parent[member]]];
        if (to < end) {
          pair(r, base + record[parent[member]], matrix, from, to, to, end, offset);
        }
      }
      for (int k = offset; top >= 0 && k < leafStart[key + count]; k++) {
        for (int c = 0; c < Junction.UNKNOWNS; c++) {
          matrix.add(
              top + Junction.UNKNOWNS * rank + c,
              row[k],
              phi[Junction.UNKNOWNS * (k - offset) + c]);
        }
      }
    }
  }

  private void begin(
      double[] columns, int rank, @Nullable Junction junction, int from, int to, int offset) {
    int at = Junction.UNKNOWNS * (from - offset);
    int k = from;
    for (; junction != null && k < from + junctionRows(rank); k++) {
      for (int c = 0; c < Junction.UNKNOWNS; c++) {
        phi[at++] = junction.matrix().get(Junction.UNKNOWNS * rank + c, k - from);
      }
    }
    for (; k < to; k++) {
      phi[at++] = columns[2 * source[k] + Blocks.P];
      phi[at++] = columns[2 * source[k] + Blocks.Q];
      phi[at++] = 0;
    }
  }

  /** {@code φ ← F'φ}. */
  private void carry(double[] r, int i, int from, int to) {
    double[] f = phi;
    double aa = r[i + Fields.A_FROM];
    double ab = r[i + Fields.A_FROM + WIDTH];
    double av = r[i + Fields.A_FROM + 2 * WIDTH];
    double ba = r[i + Fields.B_FROM];
    double bb = r[i + Fields.B_FROM + WIDTH];
    double bv = r[i + Fields.B_FROM + 2 * WIDTH];
    double va = r[i + Fields.V_FROM];
    double vb = r[i + Fields.V_FROM + WIDTH];
    double vv = r[i + Fields.V_FROM + 2 * WIDTH];
    for (int at = Junction.UNKNOWNS * from; at < Junction.UNKNOWNS * to; at += Junction.UNKNOWNS) {
      double a = f[at];
      double b = f[at + 1];
      double v = f[at + 2];
      f[at] = va * v + aa * a + ba * b;
      f[at + 1] = vb * v + ab * a + bb * b;
      f[at + 2] = vv * v + av * a + bv * b;
    }
  }

  /** Pairs each leaf of the first range with those of the second that are not before it. */
  private void pair(
      double[] r,
      int i,
      PanelCholesky matrix,
      int from,
      int to,
      int otherFrom,
      int otherTo,
      int offset) {
    double[] f = phi;
    for (int leaf = from; leaf < to; leaf++) {
      int at = Junction.UNKNOWNS * (leaf - offset);
      double a =
          r[i + Fields.SIGMA_AA] * f[at]
              + r[i + Fields.SIGMA_AB] * f[at + 1]
              + r[i + Fields.SIGMA_AV] * f[at + 2];
      double b =
          r[i + Fields.SIGMA_AB] * f[at]
              + r[i + Fields.SIGMA_BB] * f[at + 1]
              + r[i + Fields.SIGMA_BV] * f[at + 2];
      double v =
          r[i + Fields.SIGMA_AV] * f[at]
              + r[i + Fields.SIGMA_BV] * f[at + 1]
              + r[i + Fields.SIGMA_VV] * f[at + 2];
      int own = row[leaf];
      for (int k = Math.max(leaf, otherFrom); k < otherTo; k++) {
        int other = Junction.UNKNOWNS * (k - offset);
        double entry = a * f[other] + b * f[other + 1] + v * f[other + 2];
        // Two leaves in one row meet on the diagonal, once in each order.
        matrix.add(own, row[k], own == row[k] && leaf != k ? 2 * entry : entry);
      }
    }
  }
}
