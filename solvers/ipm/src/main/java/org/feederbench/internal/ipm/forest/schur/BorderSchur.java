package org.feederbench.internal.ipm.forest.schur;

import java.util.Arrays;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.BorderIterate;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.kernels.Kernels;
import org.feederbench.internal.ipm.forest.structure.Border;

/** The Schur complement on the border's multipliers, once everything else is eliminated. */
public final class BorderSchur {
  public final TreeInverses inverses;
  private final Border border;
  private final FrontPlan plan;
  private final Front[] fronts;

  /** By the border's row, its front's. */
  private final PanelCholesky[] matrixOf;

  public BorderSchur(Border border, FrontPlan plan, BlockIterate blocks, Kernels kernels) {
    this.border = border;
    this.plan = plan;
    inverses = new TreeInverses(plan, blocks, kernels.inverses());
    fronts = plan.fronts.toArray(new Front[0]);
    for (Front front : fronts) {
      front.allocate(kernels);
    }
    matrixOf = new PanelCholesky[border.rows()];
    Arrays.setAll(matrixOf, row -> plan.frontOf[row].matrix());
  }

  /** The trees must have been inverted, and the border's Hessians too. */
  public void factor(BorderIterate outer) {
    for (Front front : fronts) {
      front.clear();
    }
    addVariables(outer);
    SparseMatrix columns = border.columns();
    int[] leaves = plan.dissection.leaves;
    for (int k = 0; k < leaves.length; k++) {
      int j = leaves[k];
      inverses.columns[2 * k + (border.equation()[j] & 1)] =
          columns.value[columns.start[j]] * outer.get(Fields.COMPLIANCE, j) * border.weight()[j];
    }
    for (Front front : fronts) {
      front.factor(inverses);
    }
  }

  /** {@code A H⁻¹ A'}. */
  private void addVariables(BorderIterate outer) {
    SparseMatrix columns = border.columns();
    int[] rowIn = plan.rowIn;
    for (int j = 0; j < columns.rows(); j++) {
      for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
        int row = columns.column[k];
        double entry = outer.get(Fields.COMPLIANCE, j) * columns.value[k];
        for (int other = columns.start[j]; other <= k; other++) {
          matrixOf[row].add(rowIn[row], rowIn[columns.column[other]], entry * columns.value[other]);
        }
      }
    }
  }

  /** Solves in place. */
  public void solve(double[] right) {
    for (Front front : fronts) {
      front.clearRight();
    }
    for (int row = 0; row < right.length; row++) {
      matrixOf[row].x[plan.rowIn[row]] = right[row];
    }
    for (Front front : fronts) {
      front.forward();
    }
    for (int k = fronts.length - 1; k >= 0; k--) {
      fronts[k].backward();
    }
    for (int row = 0; row < right.length; row++) {
      right[row] = matrixOf[row].x[plan.rowIn[row]];
    }
  }
}
