package org.feederbench.internal.ipm.forest.schur;

import java.util.Objects;
import org.feederbench.internal.ipm.forest.kernels.Kernels;
import org.feederbench.internal.ipm.forest.lanes.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * A place whose children are cut off. Their fronts meet the rest only through its (a, b, v) in each
 * tree, u. Once eliminated they leave {@code J = Σ W'S⁻¹W} on u, where S is a front's matrix and W
 * how its rows follow u. With {@code J = R'R}, they act on the front above like rows R with a unit
 * diagonal, so every matrix stays positive definite.
 */
final class Junction {
  /** The unknowns of one tree. */
  static final int UNKNOWNS = 3;

  /** J may be singular. This share of its diagonal keeps rounding from making it indefinite. */
  private static final double SAFETY = 1e-13;

  /** Where R's rows begin in the front above, and how many they are. */
  final int firstRow;

  final int size;
  private @Nullable PanelCholesky matrix;

  Junction(int firstRow, int trees) {
    this.firstRow = firstRow;
    size = UNKNOWNS * trees;
  }

  void allocate(Kernels kernels) {
    matrix = new PanelCholesky(new int[Lanes.padded(size)], Lanes.padded(size), kernels);
  }

  /** J, and then R'. */
  PanelCholesky matrix() {
    return Objects.requireNonNull(matrix);
  }

  /** Takes the Schur complement that a front has left in its rows for u. */
  void absorb(PanelCholesky front, int top) {
    PanelCholesky sum = matrix();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        sum.add(i, j, -front.get(top + i, top + j));
      }
      sum.add(i, i, -(1 + SAFETY) * front.get(top + i, top + i));
    }
  }
}
