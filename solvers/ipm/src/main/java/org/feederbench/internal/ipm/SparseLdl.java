package org.feederbench.internal.ipm;

import java.util.Arrays;

/**
 * {@code L D L'} of a symmetric quasi-definite matrix whose pattern is fixed. Such a matrix can be
 * factored in any order, so the order is chosen once, for sparsity alone.
 */
final class SparseLdl {
  private static final int MOST_REFINEMENTS = 8;
  private static final double REFINED = 1e-11;
  private static final double RESCUE_PIVOT = 1e-7;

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
  private final double[] right;
  private final double[] solution;
  private final double[] candidate;
  private final double[] residual;

  /** Takes each off-diagonal pair once, and the sign that each pivot should have. */
  SparseLdl(Triplets entries, double[] signs) {
    size = signs.length;
    position = MinimumDegree.positions(size, entries);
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
    right = new double[size];
    solution = new double[size];
    candidate = new double[size];
    residual = new double[size];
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

  /**
   * Factors row by row, with the diagonal moved away from 0 by the regularisation. Returns how many
   * pivots had the wrong sign and were replaced.
   */
  int factor(double regularisation) {
    double[] work = candidate;
    Arrays.fill(work, 0);
    int[] row = pattern.row;
    int replaced = 0;
    for (int i = 0; i < size; i++) {
      for (int k = lower.start[i]; k < lower.start[i + 1]; k++) {
        work[lower.column[k]] = lower.value[k];
      }
      double pivot = diagonal[i] + sign[i] * regularisation;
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
      }
      if (!(pivot * sign[i] > regularisation * 1e-3)) {
        pivot = sign[i] * Math.max(RESCUE_PIVOT, Math.abs(pivot));
        replaced++;
      }
      inversePivot[i] = 1 / pivot;
    }
    return replaced;
  }

  /** Solves in place, refining against the matrix without its regularisation while that helps. */
  void solve(double[] vector) {
    for (int i = 0; i < size; i++) {
      right[position[i]] = vector[i];
    }
    double target = REFINED * Vectors.largest(right);
    System.arraycopy(right, 0, solution, 0, size);
    substitute(solution);
    double error = residualOf(solution);
    for (int round = 0; round < MOST_REFINEMENTS && error > target; round++) {
      System.arraycopy(residual, 0, candidate, 0, size);
      substitute(candidate);
      Vectors.add(1, solution, candidate);
      double refinedError = residualOf(candidate);
      if (refinedError < error) {
        System.arraycopy(candidate, 0, solution, 0, size);
      }
      if (!(refinedError < error / 3)) {
        break;
      }
      error = refinedError;
    }
    for (int i = 0; i < size; i++) {
      vector[i] = solution[position[i]];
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

  private double residualOf(double[] x) {
    for (int i = 0; i < size; i++) {
      double sum = right[i] - diagonal[i] * x[i];
      for (int k = lower.start[i]; k < lower.start[i + 1]; k++) {
        int j = lower.column[k];
        sum -= lower.value[k] * x[j];
        residual[j] -= lower.value[k] * x[i];
      }
      residual[i] = sum;
    }
    return Vectors.largest(residual);
  }
}
