package org.feederbench.internal.ipm.general;

import java.util.Arrays;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.FormUnits;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.Gap;

/**
 * How far an iterate is from an optimum. Each error is the worse of two: one in the problem's own
 * units, absolute under 1 as the tolerance promises, and one against the terms of the same
 * equation, which no choice of units can change.
 *
 * <p>Terms that all tend to zero are measured against a small share of their natural size.
 */
final class Errors {
  /** The measure that is free of units may be this many times the tolerance. */
  private static final double ALLOWANCE = 10;

  private static final double SMALL = 1e-2;

  /** The least that a solution which is small throughout is taken to be. */
  private static final double LEAST_SOLUTION = 1e-6;

  /** Without the form's constant. */
  double objective;

  double primal;
  double dual;
  double gap;

  private final ConicForm form;
  private final FormUnits units;
  private final Equilibration scaling;
  private final double[] columnTerms;
  private final double allowance;

  Errors(ConicForm form, Equilibration scaling, boolean trustsUnits) {
    allowance = trustsUnits ? Double.POSITIVE_INFINITY : ALLOWANCE;
    this.form = form;
    units = form.units;
    this.scaling = scaling;
    columnTerms = new double[form.variables()];
  }

  double worst() {
    return Math.max(Math.max(primal, dual), gap);
  }

  void update(Iterate point, Residuals residuals) {
    objective = (residuals.xpx / (2 * point.tau) + residuals.qx) / point.tau / scaling.costScale;
    double largest = 0;
    for (int j = 0; j < point.x.length; j++) {
      largest =
          Math.max(largest, Math.abs(point.x[j]) * scaling.columnScale[j] / units.columnSize()[j]);
    }
    double solution = Math.max(LEAST_SOLUTION, Math.min(1, largest / point.tau));
    primal = primal(point, residuals, SMALL * solution);
    dual = dual(point, residuals, SMALL * solution);
    gap = gap(point, residuals, SMALL * solution);
  }

  /** Row by row, so that one large right-hand side doesn't excuse errors in the small ones. */
  private double primal(Iterate point, Residuals residuals, double small) {
    double error = 0;
    for (int i = 0, cone = 0; i < form.rows(); ) {
      int end = i < form.coneStart[0] ? i + 1 : form.coneStart[++cone];
      double unit = point.tau * scaling.rowScale[i];
      double residual = 0;
      double terms = 0;
      for (int row = i; row < end; row++) {
        double largest = largestTerm(row, point);
        double size = Math.abs(residuals.primal[row]);
        error = Math.max(error, size / Math.max(largest, unit * units.rowUnit()[i]));
        residual = Math.max(residual, size);
        terms = Math.max(terms, largest);
      }
      error =
          Math.max(
              error, residual / allowance / Math.max(terms, unit * units.rowSize()[i] * small));
      i = end;
    }
    return error;
  }

  private double largestTerm(int row, Iterate point) {
    double size = Math.abs(form.b[row]) * point.tau;
    for (int k = form.a.start[row]; k < form.a.start[row + 1]; k++) {
      size = Math.max(size, Math.abs(form.a.value[k] * point.x[form.a.column[k]]));
    }
    return size;
  }

  private double dual(Iterate point, Residuals residuals, double small) {
    Arrays.setAll(columnTerms, j -> Math.abs(form.q[j]) * point.tau);
    addTerms(form.a, point.z);
    addTerms(form.p, point.x);
    double error = 0;
    for (int j = 0; j < columnTerms.length; j++) {
      double unit =
          point.tau
              * scaling.costScale
              * scaling.columnScale[j]
              * units.objectiveSize()
              / units.columnSize()[j];
      error = Math.max(error, Math.abs(residuals.dual[j]) / Math.max(columnTerms[j], unit * small));
    }
    double[] scale = scaling.columnScale;
    double size = Math.max(scaling.costScale, Vectors.largestRatio(form.q, scale)) * point.tau;
    size = Math.max(size, Vectors.largestRatio(residuals.px, scale));
    return Math.max(error / allowance, Vectors.largestRatio(residuals.dual, scale) / size);
  }

  private void addTerms(SparseMatrix matrix, double[] weights) {
    for (int i = 0; i < matrix.rows(); i++) {
      for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
        int j = matrix.column[k];
        columnTerms[j] = Math.max(columnTerms[j], Math.abs(matrix.value[k] * weights[i]));
      }
    }
  }

  /**
   * The two objectives can agree while both are wrong, so what each residual is worth counts too.
   */
  private double gap(Iterate point, Residuals residuals, double small) {
    double worth =
        Math.max(
            Math.abs(Vectors.dot(point.z, residuals.primal)),
            Math.abs(Vectors.dot(point.x, residuals.dual)));
    double products = Math.max(worth / allowance, Vectors.dot(point.s, point.z)) / point.tau;
    double difference = Math.max(Math.abs(residuals.gap - point.kappa), products) / point.tau;
    double unit =
        Math.min(
            Gap.unit(objective, form.constant, units.objectiveUnit()),
            allowance * Gap.unit(objective, form.constant, small * units.objectiveSize()));
    return difference / scaling.costScale / unit;
  }
}
