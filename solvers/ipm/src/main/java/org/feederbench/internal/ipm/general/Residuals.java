package org.feederbench.internal.ipm.general;

import org.feederbench.internal.conic.ConicForm;

/** How far an iterate is from the embedding's three equations, and the products that they use. */
final class Residuals {
  final double[] px;
  final double[] ax;
  final double[] atz;

  /** {@code Px + A'z + qτ}. */
  final double[] dual;

  /** {@code Ax + s − bτ}. */
  final double[] primal;

  /** {@code κ + q'x + b'z + x'Px / τ}. */
  double gap;

  double xpx;
  double qx;
  double bz;
  private final ConicForm form;

  Residuals(ConicForm form) {
    this.form = form;
    px = new double[form.variables()];
    atz = new double[form.variables()];
    dual = new double[form.variables()];
    ax = new double[form.rows()];
    primal = new double[form.rows()];
  }

  void update(Iterate point) {
    form.p.multiply(point.x, px);
    form.a.multiply(point.x, ax);
    form.a.multiplyTransposed(point.z, atz);
    for (int j = 0; j < dual.length; j++) {
      dual[j] = px[j] + atz[j] + form.q[j] * point.tau;
    }
    for (int i = 0; i < primal.length; i++) {
      primal[i] = ax[i] + point.s[i] - form.b[i] * point.tau;
    }
    xpx = Vectors.dot(point.x, px);
    qx = Vectors.dot(form.q, point.x);
    bz = Vectors.dot(form.b, point.z);
    gap = point.kappa + qx + bz + xpx / point.tau;
  }
}
