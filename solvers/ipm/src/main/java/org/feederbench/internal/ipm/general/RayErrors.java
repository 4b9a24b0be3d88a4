package org.feederbench.internal.ipm.general;

import java.util.Arrays;
import org.feederbench.internal.conic.ConicForm;

/**
 * How far an iterate is from a certificate that there is no optimum. An error of ε rules out every
 * point up to 1 / ε times the natural size, or the size of the data that the ray uses if that is
 * more.
 */
final class RayErrors {
  private final ConicForm form;

  /** The natural size of each scaled variable and row. */
  private final double[] columnSize;

  private final double[] rowSize;
  private final double objectiveSize;

  RayErrors(ConicForm form, Equilibration scaling) {
    this.form = form;
    columnSize = new double[form.variables()];
    rowSize = new double[form.rows()];
    Arrays.setAll(columnSize, j -> form.units.columnSize()[j] / scaling.columnScale[j]);
    Arrays.setAll(rowSize, i -> form.units.rowSize()[i] * scaling.rowScale[i]);
    objectiveSize = form.units.objectiveSize() * scaling.costScale;
  }

  /** Farkas: {@code A'z = 0} and {@code b'z < 0}, with z in the dual cones. */
  double infeasibility(Iterate point, Residuals residuals) {
    if (!(residuals.bz < 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double error = 0;
    for (int j = 0; j < columnSize.length; j++) {
      error = Math.max(error, Math.abs(residuals.atz[j]) * columnSize[j]);
    }
    return error
        / -residuals.bz
        * Math.max(1, weighted(form.b, point.z) / weighted(rowSize, point.z));
  }

  /** A ray of descent: {@code Px = 0}, {@code Ax + s = 0} and {@code q'x < 0}. */
  double unboundedness(Iterate point, Residuals residuals) {
    if (!(residuals.qx < 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double error = 0;
    double length = 0;
    for (int j = 0; j < columnSize.length; j++) {
      error = Math.max(error, Math.abs(residuals.px[j]) * columnSize[j] / objectiveSize);
      length += Math.abs(point.x[j]) / columnSize[j];
    }
    for (int i = 0; i < rowSize.length; i++) {
      error = Math.max(error, Math.abs(residuals.ax[i] + point.s[i]) / rowSize[i]);
    }
    return error / -residuals.qx * Math.max(objectiveSize, weighted(form.q, point.x) / length);
  }

  private static double weighted(double[] data, double[] ray) {
    double sum = 0;
    for (int i = 0; i < ray.length; i++) {
      sum += Math.abs(data[i] * ray[i]);
    }
    return sum;
  }
}
