package org.feederbench.internal.ipm.general;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Outcome;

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
  private final Cones cones;
  private final NewtonSystem system;
  private final Refinement refinement;
  private final Iterate point;
  private final Iterate direction;
  private final Residuals residuals;
  private final NewtonVector right;
  private final NewtonVector solution;
  private final double[] shift;

  PredictorCorrector(ConicForm form, KktSolver kkt) {
    this.form = form;
    this.kkt = kkt;
    cones = new Cones(form);
    system = new NewtonSystem(form, kkt, cones);
    refinement = new Refinement(form, system);
    point = new Iterate(form);
    direction = new Iterate(form);
    residuals = new Residuals(form);
    right = new NewtonVector(form);
    solution = new NewtonVector(form);
    shift = new double[form.rows()];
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
    kkt.factor(cones);
    kkt.solve(right.x, form.b, point.x, solution.z);
    Vectors.scale(-1, solution.z, point.s);
    Arrays.fill(point.s, 0, form.equalities, 0);
    Vectors.scale(-1, form.q, right.x);
    kkt.solve(right.x, right.z, solution.x, point.z);
    for (double[] v : List.of(point.s, point.z)) {
      double depth = cones.depth(v);
      if (depth < 1) {
        // The second part keeps the point inside when rounding would swallow a 1.
        cones.addIdentity(1 - depth + 1e-12 * Math.abs(depth), v);
      }
    }
  }

  private boolean step() {
    if (!cones.scaleAt(point.s, point.z)) {
      return false;
    }
    double tauKappa = point.tau * point.kappa;
    double mu = (Vectors.dot(point.s, point.z) + tauKappa) / (cones.degree() + 1);
    system.linearise(point, residuals, mu);

    System.arraycopy(point.s, 0, shift, 0, shift.length);
    findDirection(1, tauKappa);
    double sigma = Math.pow(1 - longestStep(1), 3);

    cones.correctedShift(direction.s, direction.z, sigma * mu, shift);
    findDirection(1 - sigma, tauKappa + direction.tau * direction.kappa - sigma * mu);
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
    Vectors.scale(-share, residuals.dual, right.x);
    Vectors.scale(-share, residuals.primal, right.z);
    Vectors.add(1, shift, right.z);
    right.tau = kappaShift / point.tau - share * residuals.gap;
    refinement.solve(right, solution);

    System.arraycopy(solution.x, 0, direction.x, 0, form.variables());
    System.arraycopy(solution.z, 0, direction.z, 0, form.rows());
    direction.tau = solution.tau;
    direction.kappa = -(kappaShift + point.kappa * direction.tau) / point.tau;
    // From the primal equation: W² dz would lose the digits that feasibility needs.
    form.a.multiply(direction.x, direction.s);
    Arrays.fill(direction.s, 0, form.equalities, 0);
    for (int i = form.equalities; i < form.rows(); i++) {
      direction.s[i] = form.b[i] * direction.tau - share * residuals.primal[i] - direction.s[i];
    }
  }

  private double longestStep(double limit) {
    double step = limit;
    step = direction.tau < 0 ? Math.min(step, -point.tau / direction.tau) : step;
    step = direction.kappa < 0 ? Math.min(step, -point.kappa / direction.kappa) : step;
    return cones.longestStep(point.z, direction.z, cones.longestStep(point.s, direction.s, step));
  }
}
