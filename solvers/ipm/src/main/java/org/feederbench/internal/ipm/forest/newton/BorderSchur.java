package org.feederbench.internal.ipm.forest.newton;

import static org.feederbench.internal.ipm.forest.newton.TreeFactors.AA;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.AB;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.A_BY_C;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.A_BY_V;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.BB;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.BY_A;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.B_BY_C;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.B_BY_V;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.CC;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.CV;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.SIZE;
import static org.feederbench.internal.ipm.forest.newton.TreeFactors.VV;

import java.util.Arrays;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;

/**
 * The Schur complement on the border's multipliers, once everything else is eliminated. Two leaves
 * of a tree meet through the tree's inverse, whose entry is {@code φ₁' Σ φ₂}: Σ is the inverse's
 * diagonal block where their paths join, and each φ is a leaf's column carried up to there by F.
 */
public final class BorderSchur {
  private final Border border;
  private final TiedLeafPaths leafPaths;
  private final EnvelopeCholesky matrix;
  private final double[] f;

  /** Each member's Σ in a, b and v: aa, ab, av, bb, bv, vv. */
  private final double[] sigma;

  /** Each member's F in a, b and v, row by row. */
  private final double[] transfer;

  private final double[] phiA;
  private final double[] phiB;
  private final double[] phiV;

  /** Each tied leaf's row in the border. */
  private final int[] row;

  BorderSchur(Border border, TiedLeafPaths leafPaths, int[] envelope, TreeFactors factors) {
    this.border = border;
    this.leafPaths = leafPaths;
    matrix = new EnvelopeCholesky(envelope);
    f = factors.values;
    sigma = new double[6 * leafPaths.slots.length];
    row = new int[leafPaths.leaves.length];
    Arrays.setAll(row, k -> border.columns().column[border.columns().start[leafPaths.leaves[k]]]);
    transfer = new double[9 * leafPaths.slots.length];
    phiA = new double[row.length];
    phiB = new double[row.length];
    phiV = new double[row.length];
  }

  /**
   * The column of each row's first entry. A tree's leaves all meet, and so do a variable's rows.
   */
  public static int[] envelope(Border border) {
    int[] first = new int[border.rows()];
    Arrays.setAll(first, i -> i);
    int[] start = border.columns().start;
    int trees = border.start().length - 2;
    for (int tree = 0; tree < trees; tree++) {
      join(
          border.columns().column,
          start[border.start()[tree]],
          start[border.start()[tree + 1]],
          first);
    }
    for (int j = border.start()[trees]; j < border.boxes().size(); j++) {
      join(border.columns().column, start[j], start[j + 1], first);
    }
    return first;
  }

  private static void join(int[] rows, int from, int to, int[] first) {
    int least = Integer.MAX_VALUE;
    for (int k = from; k < to; k++) {
      least = Math.min(least, rows[k]);
    }
    for (int k = from; k < to; k++) {
      first[rows[k]] = Math.min(first[rows[k]], least);
    }
  }

  /** Finds Σ in a tree that has just been factored. */
  void invert(int tree) {
    for (int member = leafPaths.treeStart[tree]; member < leafPaths.treeStart[tree + 1]; member++) {
      invertAt(member);
    }
  }

  /** Takes the inverse of each border variable's Hessian. */
  void factor(double[] compliance) {
    matrix.clear();
    addVariables(compliance);
    for (int k = 0; k < row.length; k++) {
      int leaf = leafPaths.leaves[k];
      double entry =
          border.columns().value[border.columns().start[leaf]]
              * compliance[leaf]
              * border.weight()[leaf];
      boolean inP = border.equation()[leaf] % 2 == Blocks.P;
      phiA[k] = inP ? entry : 0;
      phiB[k] = inP ? 0 : entry;
      phiV[k] = 0;
    }

    for (int member = leafPaths.slots.length - 1; member >= 0; member--) {
      addPairs(member);
    }
    matrix.factor();
  }

  void solve(double[] right) {
    matrix.solve(right);
  }

  private void addVariables(double[] compliance) {
    SparseMatrix columns = border.columns();
    for (int j = 0; j < compliance.length; j++) {
      for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
        for (int other = columns.start[j]; other <= k; other++) {
          matrix.add(
              columns.column[k],
              columns.column[other],
              compliance[j] * columns.value[k] * columns.value[other]);
        }
      }
    }
  }

  /** {@code Σ = K⁻¹ + F Σ₀ F'}, where {@code F = −K⁻¹ L}. */
  private void invertAt(int member) {
    int at = SIZE * leafPaths.slots[member];
    double ac = f[at + A_BY_C];
    double av = f[at + A_BY_V];
    double bc = f[at + B_BY_C];
    double bv = f[at + B_BY_V];
    double kac = ac * f[at + CC] + av * f[at + CV];
    double kav = ac * f[at + CV] + av * f[at + VV];
    double kbv = bc * f[at + CV] + bv * f[at + VV];
    int own = 6 * member;
    sigma[own] = kac * ac + kav * av - f[at + AA];
    sigma[own + 1] = kac * bc + kav * bv - f[at + AB];
    sigma[own + 2] = kav;
    sigma[own + 3] = (bc * f[at + CC] + bv * f[at + CV]) * bc + kbv * bv - f[at + BB];
    sigma[own + 4] = kbv;
    sigma[own + 5] = f[at + VV];
    int row = 9 * member;
    for (int k = 0; k < 3; k++) {
      int column = at + BY_A + 4 * k;
      transfer[row + k] = f[column] + ac * f[column + 2] + av * f[column + 3];
      transfer[row + 3 + k] = f[column + 1] + bc * f[column + 2] + bv * f[column + 3];
      transfer[row + 6 + k] = f[column + 3];
    }
    int up = 6 * leafPaths.parent[member];
    for (int i = 0; up >= 0 && i < 3; i++) {
      double a = rowOfF(row + 3 * i, sigma[up], sigma[up + 1], sigma[up + 2]);
      double b = rowOfF(row + 3 * i, sigma[up + 1], sigma[up + 3], sigma[up + 4]);
      double v = rowOfF(row + 3 * i, sigma[up + 2], sigma[up + 4], sigma[up + 5]);
      for (int j = i; j < 3; j++) {
        sigma[own++] += rowOfF(row + 3 * j, a, b, v);
      }
    }
  }

  private double rowOfF(int at, double a, double b, double v) {
    return transfer[at + 2] * v + transfer[at] * a + transfer[at + 1] * b;
  }

  /**
   * Pairs a member's own leaves with all below it; then carries them up, to meet its later
   * siblings'.
   */
  private void addPairs(int member) {
    int from = leafPaths.leafStart[member];
    int to = leafPaths.leafEnd[member];
    for (int k = from; k < leafPaths.leafStart[member + 1]; k++) {
      pair(member, k, k, to);
    }
    int parent = leafPaths.parent[member];
    if (parent < 0) {
      return;
    }
    int at = 9 * member;
    for (int k = from; k < to; k++) {
      double a = phiA[k];
      double b = phiB[k];
      double v = phiV[k];
      phiV[k] = transfer[at + 8] * v + transfer[at + 2] * a + transfer[at + 5] * b;
      phiA[k] = transfer[at + 6] * v + transfer[at] * a + transfer[at + 3] * b;
      phiB[k] = transfer[at + 7] * v + transfer[at + 1] * a + transfer[at + 4] * b;
    }
    for (int k = from; to < leafPaths.leafEnd[parent] && k < to; k++) {
      pair(parent, k, to, leafPaths.leafEnd[parent]);
    }
  }

  private void pair(int member, int leaf, int from, int to) {
    int at = 6 * member;
    double a = sigma[at] * phiA[leaf] + sigma[at + 1] * phiB[leaf] + sigma[at + 2] * phiV[leaf];
    double b = sigma[at + 1] * phiA[leaf] + sigma[at + 3] * phiB[leaf] + sigma[at + 4] * phiV[leaf];
    double v = sigma[at + 2] * phiA[leaf] + sigma[at + 4] * phiB[leaf] + sigma[at + 5] * phiV[leaf];
    for (int k = from; k < to; k++) {
      double entry = a * phiA[k] + b * phiB[k] + v * phiV[k];
      // Two leaves in one row meet on the diagonal, once in each order.
      matrix.add(row[leaf], row[k], row[leaf] == row[k] && leaf != k ? 2 * entry : entry);
    }
  }
}
