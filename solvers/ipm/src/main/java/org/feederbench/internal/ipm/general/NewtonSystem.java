package org.feederbench.internal.ipm.general;

import org.feederbench.internal.conic.ConicForm;

/**
 * The embedding, linearised at an iterate, with ds and dκ eliminated and {@code ξ = x / τ}:
 *
 * <pre>
 * [P            A'    q               ] [dx]
 * [A            −W²  −b               ] [dz]
 * [(q + 2Pξ)'   b'   −ξ'Pξ − κ / τ    ] [dτ]
 * </pre>
 *
 * <p>Rows are weighted so that an error of 1 would spoil the step: equations by the residuals that
 * the step should remove, and cone rows by the distance to the boundary.
 */
final class NewtonSystem {
  private final ConicForm form;
  private final KktSolver kkt;
  private final Cones cones;

  /** How x and z move with τ. */
  private final NewtonVector perTau;

  private final NewtonVector scratch;
  private final double[] gapRow;
  private double gapCorner;
  private double tauPivot;
  private double dualSize;
  private double primalSize;
  private double coneSize;
  private double gapSize;

  NewtonSystem(ConicForm form, KktSolver kkt, Cones cones) {
    this.form = form;
    this.kkt = kkt;
    this.cones = cones;
    perTau = new NewtonVector(form);
    scratch = new NewtonVector(form);
    gapRow = new double[form.variables()];
  }

  void linearise(Iterate point, Residuals residuals, double mu) {
    kkt.factor(cones);
    Vectors.scale(2 / point.tau, residuals.px, gapRow);
    Vectors.add(1, form.q, gapRow);
    gapCorner = -(residuals.xpx / point.tau + point.kappa) / point.tau;
    Vectors.scale(-1, form.q, scratch.x);
    kkt.solve(scratch.x, form.b, perTau.x, perTau.z);
    tauPivot = gapCorner + gapSlope(perTau);

    double floor = Math.max(1e-3 * mu, 1e-13 * point.tau);
    dualSize = Math.max(floor, Vectors.largest(residuals.dual));
    primalSize = Math.max(floor, Vectors.largest(residuals.primal));
    coneSize = Math.sqrt(mu);
    gapSize = Math.max(Math.abs(residuals.gap), mu * (cones.degree() + 1) / point.tau);
  }

  /** Weights a right-hand side in place. */
  void weigh(NewtonVector right) {
    cones.unscale(right.z, right.z);
    divide(right);
  }

  /** The weighted left-hand side at a direction. */
  void multiply(NewtonVector direction, NewtonVector result) {
    form.p.multiply(direction.x, result.x);
    form.a.multiplyTransposed(direction.z, scratch.x);
    Vectors.add(1, scratch.x, result.x);
    Vectors.add(direction.tau, form.q, result.x);
    form.a.multiply(direction.x, result.z);
    Vectors.add(-direction.tau, form.b, result.z);
    cones.unscale(result.z, result.z);
    cones.scale(direction.z, scratch.z);
    for (int i = form.equalities; i < form.rows(); i++) {
      result.z[i] -= scratch.z[i];
    }
    result.tau = gapSlope(direction) + gapCorner * direction.tau;
    divide(result);
  }

  /** Solves for a weighted right-hand side, as accurately as the KKT solver does. */
  void approximate(NewtonVector right, NewtonVector direction) {
    Vectors.scale(dualSize, right.x, scratch.x);
    for (int i = 0; i < form.rows(); i++) {
      scratch.z[i] = right.z[i] * (i < form.equalities ? primalSize : coneSize);
    }
    cones.scale(scratch.z, scratch.z);
    kkt.solve(scratch.x, scratch.z, direction.x, direction.z);
    direction.tau = (right.tau * gapSize - gapSlope(direction)) / tauPivot;
    Vectors.add(direction.tau, perTau.x, direction.x);
    Vectors.add(direction.tau, perTau.z, direction.z);
  }

  private void divide(NewtonVector rows) {
    Vectors.scale(1 / dualSize, rows.x, rows.x);
    for (int i = 0; i < form.rows(); i++) {
      rows.z[i] /= i < form.equalities ? primalSize : coneSize;
    }
    rows.tau /= gapSize;
  }

  private double gapSlope(NewtonVector direction) {
    return Vectors.dot(gapRow, direction.x) + Vectors.dot(form.b, direction.z);
  }
}
