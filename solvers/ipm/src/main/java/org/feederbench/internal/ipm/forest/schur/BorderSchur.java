package org.feederbench.internal.ipm.forest.schur;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** The products in {@code A H⁻¹ A'}, which are listed once since most columns have one or two. */
  private final Product[] products;

  /** {@code factor · compliance} goes to the entry (i, j). */
  private record Product(PanelCholesky matrix, int i, int j, double factor, int compliance) {}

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
    products = products(border.columns(), plan.rowIn);
  }

  private Product[] products(SparseMatrix columns, int[] rowIn) {
    List<Product> all = new ArrayList<>();
    for (int j = 0; j < columns.rows(); j++) {
      for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
        int row = columns.column[k];
        for (int other = columns.start[j]; other <= k; other++) {
          all.add(
              new Product(
                  matrixOf[row],
                  rowIn[row],
                  rowIn[columns.column[other]],
                  columns.value[k] * columns.value[other],
                  BorderIterate.address(j) + Fields.COMPLIANCE));
        }
      }
    }
    return all.toArray(new Product[0]);
  }

  /** The trees must have been inverted, and the border's Hessians too. */
  public void factor(BorderIterate outer) {
    for (Front front : fronts) {
      front.clear();
    }
    for (Product product : products) {
      product.matrix.add(product.i, product.j, product.factor * outer.values[product.compliance]);
    }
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
