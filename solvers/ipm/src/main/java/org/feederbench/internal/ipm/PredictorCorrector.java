package org.feederbench.internal.ipm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Mehrotra's predictor-corrector method on the homogeneous embedding for quadratic objectives
 * (Goulart and Chen, "Clarabel: an interior-point solver for conic programs with quadratic
 * objectives").
 */
final class PredictorCorrector {
  private static final double STEP_FRACTION = 0.99;
  private static final double SHORTEST_STEP = 1e-7;

  private final ConicForm form;
  private final KktSolver kkt;
  private final Orthant orthant;
  private final SecondOrderCones cones;
  private final Iterate point;
  private final Iterate direction;
  private final Residuals residuals;

  /** How x and z move with τ. */
  private final Iterate perTau;

  private final double[] shift;
  private final double[] rightX;
  private final double[] rightZ;

  PredictorCorrector(ConicForm form, KktSolver kkt) {
    this.form = form;
    this.kkt = kkt;
    orthant = new Orthant(form.equalities, form.coneStart[0]);
    cones = new SecondOrderCones(form.coneStart);
    point = new Iterate(form);
    direction = new Iterate(form);
    perTau = new Iterate(form);
    residuals = new Residuals(form);
    shift = new double[form.rows()];
    rightX = new double[form.variables()];
    rightZ = new double[form.rows()];
  }

  Outcome run(Termination termination) {
    start();
    for (int iteration = 0; ; iteration++) {
      residuals.update(point);
      Optional<Outcome> outcome = termination.judge(point, residuals, iteration);
      if (outcome.isPresent()) {
        return outcome.get();
      }
      if (!step()) {
        return termination.stalled(iteration);
      }
    }
  }

  /** Starts from the least-squares s and z, moved into their cones. */
  private void start() {
    kkt.factor(orthant, cones);
    kkt.solve(rightX, form.b, point.x, rightZ);
    Vectors.scale(-1, rightZ, point.s);
    Arrays.fill(point.s, 0, form.equalities, 0);
    Vectors.scale(-1, form.q, rightX);
    kkt.solve(rightX, shift, direction.x, point.z);
    for (double[] v : List.of(point.s, point.z)) {
      double depth = Math.min(orthant.depth(v), cones.depth(v));
      if (depth < 1) {
        // In two parts, or the 1 would be lost in a very negative depth.
        for (double amount : new double[] {-depth * (1 + 1e-12), 1}) {
          orthant.addIdentity(amount, v);
          cones.addIdentity(amount, v);
        }
      }
    }
  }

  private boolean step() {
    if (!orthant.scaleAt(point.s, point.z) || !cones.scaleAt(point.s, point.z)) {
      return false;
    }
    kkt.factor(orthant, cones);
    Vectors.scale(-1, form.q, rightX);
    kkt.solve(rightX, form.b, perTau.x, perTau.z);
    double complementarity = Vectors.dot(point.s, point.z) + point.tau * point.kappa;
    double mu = complementarity / (orthant.degree() + cones.degree() + 1);

    System.arraycopy(point.s, 0, shift, 0, shift.length);
    findDirection(1, point.tau * point.kappa);
    double sigma = Math.pow(1 - longestStep(1), 3);

    orthant.correctedShift(direction.s, direction.z, sigma * mu, shift);
    cones.correctedShift(direction.s, direction.z, sigma * mu, shift);
    findDirection(
        1 - sigma, point.tau * point.kappa + direction.tau * direction.kappa - sigma * mu);
    double step = STEP_FRACTION * longestStep(1 / STEP_FRACTION);
    if (!(step > SHORTEST_STEP) || !Double.isFinite(direction.tau)) {
      return false;
    }
    point.move(step, direction);
    return true;
  }

  /**
   * Newton's direction that removes this share of the residuals, with {@code ds + W² dz = −shift}
   * and {@code κ dτ + τ dκ = −kappaShift}.
   */
  private void findDirection(double share, double kappaShift) {
    Vectors.scale(-share, residuals.dual, rightX);
    Vectors.scale(-share, residuals.primal, rightZ);
    Vectors.add(1, shift, rightZ);
    kkt.solve(rightX, rightZ, direction.x, direction.z);

    double tau = point.tau;
    direction.tau =
        (share * residuals.gap - kappaShift / tau + gapSlope(direction))
            / (point.kappa / tau + residuals.xpx / (tau * tau) - gapSlope(perTau));
    direction.kappa = -(kappaShift + point.kappa * direction.tau) / tau;
    Vectors.add(direction.tau, perTau.x, direction.x);
    Vectors.add(direction.tau, perTau.z, direction.z);

    // In a cone, W² dz would lose the digits that the primal equation needs; so use that equation.
    form.a.multiply(direction.x, direction.s);
    Arrays.fill(direction.s, 0, form.equalities, 0);
    for (int i = orthant.from; i < orthant.to; i++) {
      direction.s[i] = -shift[i] - orthant.weight(i) * direction.z[i];
    }
    for (int i = orthant.to; i < shift.length; i++) {
      direction.s[i] = form.b[i] * direction.tau - share * residuals.primal[i] - direction.s[i];
    }
  }

  /** The change in the gap equation along this x and z. */
  private double gapSlope(Iterate along) {
    return Vectors.dot(form.q, along.x)
        + 2 * Vectors.dot(residuals.px, along.x) / point.tau
        + Vectors.dot(form.b, along.z);
  }

  private double longestStep(double limit) {
    double step = limit;
    step = direction.tau < 0 ? Math.min(step, -point.tau / direction.tau) : step;
    step = direction.kappa < 0 ? Math.min(step, -point.kappa / direction.kappa) : step;
    step = orthant.longestStep(point.s, direction.s, step);
    step = orthant.longestStep(point.z, direction.z, step);
    step = cones.longestStep(point.s, direction.s, step);
    return cones.longestStep(point.z, direction.z, step);
  }
}
