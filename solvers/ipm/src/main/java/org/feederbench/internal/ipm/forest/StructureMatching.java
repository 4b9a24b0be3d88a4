package org.feederbench.internal.ipm.forest;

import static org.feederbench.internal.ipm.forest.structure.Blocks.NONE;

import java.util.Arrays;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Forest;

/**
 * Guesses which trees, variables and rows of an earlier problem those of a new one stand for. A
 * wrong guess costs iterations, and nothing else.
 */
final class StructureMatching {
  /** A receding horizon drops a tree at each step. */
  private static final int LONGEST_SHIFT = 4;

  final int[] tree;

  /** For the border; {@link Blocks#NONE} where there is none. */
  final int[] variable;

  final int[] row;

  private final Border border;
  private final Border old;

  /** All trees of both forests must have the same size. */
  StructureMatching(Forest forest, Border border, WarmStart.Earlier earlier) {
    this.border = border;
    old = earlier.border();
    int shift = shift(forest, earlier.forest());
    tree = new int[forest.trees()];
    Arrays.setAll(tree, t -> Math.min(t + shift, earlier.forest().trees() - 1));
    variable = Blocks.none(border.boxes().size());
    row = Blocks.none(border.rows());
    for (int t = 0; t < tree.length; t++) {
      pairLeaves(t, 2 * (earlier.forest().from(tree[t]) - forest.from(t)));
    }
    SparseMatrix oldRows = old.columns().transposeOfRows(0, old.boxes().size(), old.rows());
    for (int j = border.start()[tree.length]; j < variable.length; j++) {
      pairThroughRows(j, oldRows, old.start()[earlier.forest().trees()]);
    }
  }

  /** The shift under which the trees' right-hand sides differ least. */
  private static int shift(Forest forest, Forest earlier) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int shift = 0; shift <= Math.min(LONGEST_SHIFT, earlier.trees() / 2); shift++) {
      int offset = earlier.treeStart[shift];
      int shared = Math.min(forest.slots, earlier.slots - offset);
      double distance = 0;
      for (int i = 0; i < shared; i++) {
        distance +=
            Math.abs(forest.pRight[i] - earlier.pRight[i + offset])
                + Math.abs(forest.qRight[i] - earlier.qRight[i + offset]);
      }
      if (distance / shared < least) {
        least = distance / shared;
        best = shift;
      }
    }
    return best;
  }

  /** Both lists of leaves are in the order of their equations. */
  private void pairLeaves(int t, int offset) {
    int next = old.start()[tree[t]];
    int end = old.start()[tree[t] + 1];
    for (int j = border.start()[t]; j < border.start()[t + 1]; j++) {
      int equation = border.equation()[j] + offset;
      for (int k = next; k < end && old.equation()[k] <= equation; k++) {
        if (old.equation()[k] == equation && looksAlike(j, k)) {
          pair(j, k);
          next = k + 1;
          break;
        }
      }
    }
  }

  private void pairThroughRows(int j, SparseMatrix oldRows, int oldLeaves) {
    SparseMatrix columns = border.columns();
    for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
      int i = row[columns.column[e]];
      if (i == NONE) {
        continue;
      }
      for (int k = oldRows.start[i]; k < oldRows.start[i + 1]; k++) {
        int candidate = oldRows.column[k];
        if (candidate >= oldLeaves
            && oldRows.value[k] * columns.value[e] > 0
            && looksAlike(j, candidate)) {
          pair(j, candidate);
          return;
        }
      }
    }
  }

  /** A bound that only one of them had would leave a dual without its slack. */
  private boolean looksAlike(int j, int k) {
    return border.boxes().lower[j] == old.boxes().lower[k]
        && border.boxes().upper[j] == old.boxes().upper[k];
  }

  /** Two variables that stand in as many rows pair those too. */
  private void pair(int j, int k) {
    variable[j] = k;
    SparseMatrix columns = border.columns();
    SparseMatrix oldColumns = old.columns();
    int count = columns.start[j + 1] - columns.start[j];
    if (count == oldColumns.start[k + 1] - oldColumns.start[k]) {
      for (int e = 0; e < count; e++) {
        int i = columns.column[columns.start[j] + e];
        row[i] = row[i] == NONE ? oldColumns.column[oldColumns.start[k] + e] : row[i];
      }
    }
  }
}
