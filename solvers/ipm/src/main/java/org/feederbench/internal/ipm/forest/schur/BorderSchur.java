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

  /** By entry of A. Most variables have one, so a loop over each one's entries would be slow. */
  private final int[] variableOf;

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
    int[] start = border.columns().start;
    variableOf = new int[start[start.length - 1]];
    for (int j = 0; j + 1 < start.length; j++) {
      Arrays.fill(variableOf, start[j], start[j + 1], j);
    }
  }

  /** The trees must have been inverted, and the border's Hessians too. */
  public void factor(BorderIterate outer) {
    for (Front front : fronts) {
      front.clear();
    }
    SparseMatrix columns = border.columns();
    addProducts(columns, outer);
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

  /** Adds {@code A H⁻¹ A'}. */
  private void addProducts(SparseMatrix columns, BorderIterate outer) {
    int[] rowIn = plan.rowIn;
    for (int k = 0; k < variableOf.length; k++) {
      int j = variableOf[k];
      double compliance = outer.get(Fields.COMPLIANCE, j);
      PanelCholesky matrix = matrixOf[columns.column[k]];
      int row = rowIn[columns.column[k]];
      double value = columns.value[k];
      for (int other = columns.start[j]; other < k; other++) {
        matrix.add(row, rowIn[columns.column[other]], value * columns.value[other] * compliance);
      }
      matrix.add(row, row, value * value * compliance);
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
