package org.feederbench.internal.ipm.general;

import java.util.Arrays;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.conic.Triplets;

/**
 * {@code L D L'} of a symmetric quasi-definite matrix whose pattern is fixed. Such a matrix needs
 * no pivoting, so its order is chosen once.
 */
final class SparseLdl {
  /** A pivot under this share of the terms that made it is rounding error. */
  private static final double NOISE = 1e-15;

  private final int size;

  /** Where each of the caller's indices is in the elimination order. */
  private final int[] position;

  /** Where each of the caller's off-diagonal entries is in {@link #lower}. */
  private final int[] slot;

  private final SparseMatrix lower;
  private final double[] diagonal;
  private final double[] sign;
  private final FactorPattern pattern;
  private final double[] factor;
  private final double[] inversePivot;
  private final double[] work;

  /**
   * Takes each off-diagonal pair once, the sign that each pivot should have, and the ranks that
   * {@link MinimumDegree} respects.
   */
  SparseLdl(Triplets entries, double[] signs, int[] rank) {
    size = signs.length;
    position = MinimumDegree.positions(rank, entries);
    Triplets permuted = new Triplets();
    for (int k = 0; k < entries.size; k++) {
      int i = position[entries.row[k]];
      int j = position[entries.column[k]];
      permuted.add(Math.max(i, j), Math.min(i, j), entries.value[k]);
    }
    slot = new int[entries.size];
    lower = permuted.toMatrix(size, slot);
    sign = new double[size];
    for (int i = 0; i < size; i++) {
      sign[position[i]] = signs[i];
    }
    pattern = new FactorPattern(lower);
    factor = new double[pattern.row.length];
    diagonal = new double[size];
    inversePivot = new double[size];
    work = new double[size];
  }

  void setDiagonal(int index, double value) {
    diagonal[position[index]] = value;
  }

  /** Changes the off-diagonal entry that was given in this place. */
  void setEntry(int entry, double value) {
    lower.value[slot[entry]] = value;
  }

  /** The number of entries of L below its diagonal. */
  int fill() {
    return factor.length;
  }

  /** Factors row by row. Returns how many pivots were noise or of the wrong sign, and replaced. */
  int factor() {
    Arrays.fill(work, 0);
    int[] row = pattern.row;
    int replaced = 0;
    for (int i = 0; i < size; i++) {
      for (int k = lower.start[i]; k < lower.start[i + 1]; k++) {
        work[lower.column[k]] = lower.value[k];
      }
      double pivot = diagonal[i];
      double mass = Math.abs(pivot);
      for (int k = pattern.rowStart[i]; k < pattern.rowStart[i + 1]; k++) {
        int j = pattern.rowColumn[k];
        int place = pattern.rowPlace[k];
        double entry = work[j];
        work[j] = 0;
        for (int above = pattern.columnStart[j]; above < place; above++) {
          work[row[above]] -= factor[above] * entry;
        }
        factor[place] = entry * inversePivot[j];
        pivot -= factor[place] * entry;
        mass += Math.abs(factor[place] * entry);
      }
      if (!(pivot * sign[i] > NOISE * mass)) {
        pivot = sign[i] * Math.max(10 * NOISE * mass, Math.abs(pivot));
        replaced++;
      }
      inversePivot[i] = 1 / pivot;
    }
    return replaced;
  }

  /** Solves in place. */
  void solve(double[] vector) {
    for (int i = 0; i < size; i++) {
      work[position[i]] = vector[i];
    }
    substitute(work);
    for (int i = 0; i < size; i++) {
      vector[i] = work[position[i]];
    }
  }

  private void substitute(double[] x) {
    int[] start = pattern.columnStart;
    int[] row = pattern.row;
    for (int j = 0; j < size; j++) {
      double entry = x[j];
      for (int k = start[j]; k < start[j + 1]; k++) {
        x[row[k]] -= factor[k] * entry;
      }
    }
    for (int j = size - 1; j >= 0; j--) {
      double entry = x[j] * inversePivot[j];
      for (int k = start[j]; k < start[j + 1]; k++) {
        entry -= factor[k] * x[row[k]];
      }
      x[j] = entry;
    }
  }
}
