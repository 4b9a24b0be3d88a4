package org.feederbench.internal.ipm.general;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.conic.ConicForm;

/**
 * Solves the Newton system by generalised conjugate residuals, with the KKT solver as the
 * preconditioner. It refines the whole system, τ included: close to a certificate of infeasibility
 * the KKT part alone is singular, and refining only that would never converge.
 */
final class Refinement {
  private static final double ACCURATE = 1e-2;
  private static final int MOST_ROUNDS = 10;

  private final ConicForm form;
  private final NewtonSystem system;
  private final List<NewtonVector> corrections = new ArrayList<>();

  /** The system times each correction; orthonormal. */
  private final List<NewtonVector> images = new ArrayList<>();

  private final NewtonVector product;

  Refinement(ConicForm form, NewtonSystem system) {
    this.form = form;
    this.system = system;
    product = new NewtonVector(form);
  }

  /** Overwrites the right-hand side. */
  void solve(NewtonVector right, NewtonVector solution) {
    system.weigh(right);
    system.approximate(right, solution);
    system.multiply(solution, product);
    NewtonVector error = right;
    error.add(-1, product);
    for (int round = 0; round < MOST_ROUNDS && error.largest() > ACCURATE; round++) {
      if (round == corrections.size()) {
        corrections.add(new NewtonVector(form));
        images.add(new NewtonVector(form));
      }
      NewtonVector correction = corrections.get(round);
      NewtonVector image = images.get(round);
      system.approximate(error, correction);
      system.multiply(correction, image);
      for (int earlier = 0; earlier < round; earlier++) {
        double overlap = image.dot(images.get(earlier));
        image.add(-overlap, images.get(earlier));
        correction.add(-overlap, corrections.get(earlier));
      }
      double length = Math.sqrt(image.dot(image));
      if (!(length > 0)) {
        break;
      }
      image.set(1 / length, image);
      correction.set(1 / length, correction);
      double step = error.dot(image);
      solution.add(step, correction);
      error.add(-step, image);
    }
  }
}
