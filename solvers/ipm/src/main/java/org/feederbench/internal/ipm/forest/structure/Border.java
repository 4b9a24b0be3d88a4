package org.feederbench.internal.ipm.forest.structure;

import java.util.Arrays;
import java.util.List;
import org.feederbench.internal.conic.SparseMatrix;

/**
 * The variables outside the blocks, and the equations among them, which alone tie the trees
 * together. A leaf is a variable that stands in one p or q equation of a block, and in at most one
 * of the border's.
 *
 * @param start the leaves of each tree begin here; then the other variables, as one more part
 * @param original each variable's index in the problem; −1 for a slack or a stand-in
 * @param equation a leaf's block equation, as {@code 2 slot + kind}
 * @param weight a leaf's coefficient there
 * @param columns the border's equations, one row of this matrix for each variable
 * @param position where each equation is, by the order in which they were added
 * @param discs the plain cones
 */
@SuppressWarnings("ArrayRecordComponent")
public record Border(
    Boxes boxes,
    int[] start,
    int[] original,
    int[] equation,
    double[] weight,
    SparseMatrix columns,
    double[] right,
    int[] position,
    List<Disc> discs) {
  public Border withDiscs(List<Disc> found) {
    return new Border(boxes, start, original, equation, weight, columns, right, position, found);
  }

  public int rows() {
    return right.length;
  }

  public int leaves() {
    return start[start.length - 2];
  }

  public boolean isLeaf(int variable) {
    return variable < leaves();
  }

  public int[] tiedLeaves() {
    int[] tied = new int[leaves()];
    int count = 0;
    for (int j = 0; j < tied.length; j++) {
      if (isTied(j)) {
        tied[count++] = j;
      }
    }
    return Arrays.copyOf(tied, count);
  }

  /** Row j of {@code A'y}, given the multipliers of the border and, by kind, of the blocks. */
  public double pull(int j, double[] borderY, double[][] blockY) {
    double sum = isLeaf(j) ? weight[j] * blockY[equation[j] & 1][equation[j] >> 1] : 0;
    for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
      sum += columns.value[k] * borderY[columns.column[k]];
    }
    return sum;
  }

  /** Whether this variable stands in any of the border's equations. */
  public boolean isTied(int variable) {
    return columns.start[variable] < columns.start[variable + 1];
  }
}
