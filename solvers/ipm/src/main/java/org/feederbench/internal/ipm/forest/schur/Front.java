package org.feederbench.internal.ipm.forest.schur;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.feederbench.internal.ipm.forest.kernels.Kernels;
import org.feederbench.internal.ipm.forest.lanes.Lanes;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are eliminated together: some of the border's, and those of the junctions below. If it
 * hangs from a junction, rows for that one's unknowns follow them.
 */
final class Front {
  /** A pair of leaves takes as long as this many multiplications in a panel. */
  private static final double PAIR = 12;

  final List<Subtree> subtrees = new ArrayList<>();
  private final List<Junction> junctions = new ArrayList<>();
  private @Nullable Junction above;
  private @Nullable PanelCholesky matrix;
  private int rows;

  /** The column of each row's first entry. */
  int[] first = new int[0];

  /** Returns the new row's index. */
  int addRow() {
    return rows++;
  }

  Junction addJunction(int trees) {
    Junction junction = new Junction(rows, trees);
    rows += junction.size;
    junctions.add(junction);
    return junction;
  }

  void hangFrom(Junction junction) {
    above = junction;
  }

  private int pivots() {
    return Lanes.padded(rows);
  }

  private int top() {
    return above == null ? Blocks.NONE : pivots();
  }

  /** Starts the envelope with what the leaves need, and returns the work of pairing them. */
  double startEnvelope() {
    first = new int[pivots() + (above == null ? 0 : Lanes.padded(above.size))];
    Arrays.setAll(first, i -> i);
    double pairs = 0;
    for (Subtree subtree : subtrees) {
      pairs += subtree.widen(first, top());
    }
    return PAIR * pairs;
  }

  /** The multiplications in its factorisation and its junctions'. */
  double work() {
    double work = PanelCholesky.work(first, pivots());
    for (Junction junction : junctions) {
      work += Math.pow(junction.size, 3) / 6;
    }
    return above == null ? work : work + PAIR * above.size * above.size / 2;
  }

  void allocate(Kernels kernels) {
    matrix = new PanelCholesky(first, pivots(), kernels);
    junctions.forEach(junction -> junction.allocate(kernels));
  }

  PanelCholesky matrix() {
    return Objects.requireNonNull(matrix);
  }

  void clear() {
    matrix().clear();
    for (Junction junction : junctions) {
      junction.matrix().clear();
    }
  }

  /** The fronts below must have been factored. */
  void factor(TreeInverses inverses) {
    PanelCholesky own = matrix();
    for (Junction junction : junctions) {
      junction.matrix().factor();
      for (int i = junction.firstRow; i < junction.firstRow + junction.size; i++) {
        own.add(i, i, 1);
      }
    }
    for (Subtree subtree : subtrees) {
      subtree.assemble(inverses, own, top());
    }
    own.factor();
    if (above != null) {
      above.absorb(own, pivots());
    }
  }

  void clearRight() {
    Arrays.fill(matrix().x, 0);
    for (Junction junction : junctions) {
      Arrays.fill(junction.matrix().x, 0);
    }
  }

  /** A junction's rows get {@code R'⁻¹ Σ W'S⁻¹r} as their right-hand side. */
  void forward() {
    double[] x = matrix().x;
    for (Junction junction : junctions) {
      junction.matrix().forward();
      System.arraycopy(junction.matrix().x, 0, x, junction.firstRow, junction.size);
    }
    matrix().forward();
    if (above != null) {
      double[] sum = above.matrix().x;
      for (int i = 0, top = pivots(); i < above.size; i++) {
        sum[i] -= x[top + i];
      }
    }
  }

  /**
   * {@code y = S⁻¹ (r − W u)}; and for each junction below, {@code u = R⁻¹ (r − y)} in its rows.
   */
  void backward() {
    double[] x = matrix().x;
    if (above != null) {
      System.arraycopy(above.matrix().x, 0, x, pivots(), above.size);
    }
    matrix().backward();
    for (Junction junction : junctions) {
      double[] u = junction.matrix().x;
      for (int i = 0; i < junction.size; i++) {
        u[i] -= x[junction.firstRow + i];
      }
      junction.matrix().backward();
    }
  }
}
