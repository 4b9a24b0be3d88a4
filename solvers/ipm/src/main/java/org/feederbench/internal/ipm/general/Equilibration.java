package org.feederbench.internal.ipm.general;

import java.util.Arrays;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.SparseMatrix;

/**
 * Ruiz's scaling: A becomes {@code E A D} and P becomes {@code c D P D}, with rows and columns of
 * about unit size. The rows of one cone share a factor, or it would no longer be the same cone.
 */
final class Equilibration {
  private static final int PASSES = 4;
  private static final double LIMIT = 1e4;

  /** D: an original variable is this times the scaled one. */
  final double[] columnScale;

  /** E: a scaled row is this times the original one. */
  final double[] rowScale;

  /** c: the scaled objective is this times the original one. */
  final double costScale;

  private Equilibration(double[] columnScale, double[] rowScale, double costScale) {
    this.columnScale = columnScale;
    this.rowScale = rowScale;
    this.costScale = costScale;
  }

  /** Scales the form in place, all but its constant. */
  static Equilibration applyTo(ConicForm form) {
    double[] columnScale = Vectors.ones(form.variables());
    double[] rowScale = Vectors.ones(form.rows());
    double[] columns = new double[form.variables()];
    double[] rows = new double[form.rows()];
    for (int pass = 0; pass < PASSES; pass++) {
      Arrays.fill(columns, 0);
      Arrays.fill(rows, 0);
      measure(form.p, columns, columns);
      measure(form.a, rows, columns);
      for (int c = 0; c < form.cones(); c++) {
        double largest = 0;
        for (int i = form.coneStart[c]; i < form.coneStart[c + 1]; i++) {
          largest = Math.max(largest, rows[i]);
        }
        Arrays.fill(rows, form.coneStart[c], form.coneStart[c + 1], largest);
      }
      toFactors(columns, columnScale);
      toFactors(rows, rowScale);
      form.p.scale(columns, columns);
      form.a.scale(rows, columns);
    }
    Arrays.setAll(form.q, j -> form.q[j] * columnScale[j]);
    Arrays.setAll(form.b, i -> form.b[i] * rowScale[i]);
    double size = Math.max(Vectors.largest(form.q), Vectors.largest(form.p.value));
    double costScale = size == 0 ? 1 : Math.min(LIMIT, Math.max(1 / LIMIT, 1 / size));
    Vectors.scale(costScale, form.q, form.q);
    Vectors.scale(costScale, form.p.value, form.p.value);
    return new Equilibration(columnScale, rowScale, costScale);
  }

  private static void measure(SparseMatrix matrix, double[] rows, double[] columns) {
    for (int i = 0; i < matrix.rows(); i++) {
      for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
        double size = Math.abs(matrix.value[k]);
        rows[i] = Math.max(rows[i], size);
        columns[matrix.column[k]] = Math.max(columns[matrix.column[k]], size);
      }
    }
  }

  /** Replaces each size by this pass's factor, and multiplies the total by it. */
  private static void toFactors(double[] sizes, double[] total) {
    for (int i = 0; i < sizes.length; i++) {
      double wanted = sizes[i] == 0 ? total[i] : total[i] / Math.sqrt(sizes[i]);
      double allowed = Math.min(LIMIT, Math.max(1 / LIMIT, wanted));
      sizes[i] = allowed / total[i];
      total[i] = allowed;
    }
  }
}
