package org.feederbench.internal.ipm.general;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Outcome;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** Decides when to stop, and keeps the best point seen. */
final class Termination {
  /** A certificate rules out every point up to 1 / this times the size of the data that it uses. */
  private static final double CERTIFICATE = 1e-8;

  private static final double WORTH_RETURNING = 1e-4;
  private static final int DEFAULT_ITERATION_LIMIT = 200;
  private static final int PATIENCE = 20;

  private final ConicForm form;
  private final Equilibration scaling;
  private final Errors errors;
  private final RayErrors rays;
  private final double tolerance;
  private final int iterationLimit;
  private final Deadline deadline;
  private final boolean verbose;

  private Outcome best = Outcome.withoutPoint(Status.FAILED, "", 0);
  private Optional<Outcome> bestRay = Optional.empty();
  private double bestError = Double.POSITIVE_INFINITY;
  private double bestRayError = Double.POSITIVE_INFINITY;
  private double leastComplementarity = Double.POSITIVE_INFINITY;
  private int lastProgress;

  Termination(ConicForm form, Equilibration scaling, SolveOptions options, Deadline deadline) {
    this.form = form;
    this.scaling = scaling;
    errors = new Errors(form, scaling, GeneralSolver.trustsUnits(options));
    rays = new RayErrors(form, scaling);
    tolerance = options.tolerance();
    iterationLimit = options.iterationLimit().orElse(DEFAULT_ITERATION_LIMIT);
    verbose = "1".equals(options.nativeOptions().get("verbose"));
    this.deadline = deadline;
  }

  Optional<Outcome> judge(Iterate point, Residuals residuals, int iteration) {
    errors.update(point, residuals);
    if (verbose) {
      print(point, iteration);
    }
    double error = errors.worst();
    if (error < bestError) {
      bestError = error;
      best =
          new Outcome(
              Status.OPTIMAL, "", x(point), z(point), errors.objective + form.constant, iteration);
      lastProgress = iteration;
    }
    // The error can rise for a long while as the iterates travel to a distant optimum.
    double complementarity = Vectors.dot(point.s, point.z);
    if (complementarity < leastComplementarity / 2) {
      leastComplementarity = complementarity;
      lastProgress = iteration;
    }
    if (error <= tolerance) {
      return Optional.of(best);
    }
    if (point.kappa > 1e3 * point.tau) {
      keepRay(point, residuals, iteration);
      if (bestRayError <= Math.min(CERTIFICATE, tolerance)) {
        return bestRay;
      }
    }
    if (deadline.hasPassed()) {
      return Optional.of(unfinished(Status.TIME_LIMIT, iteration));
    }
    if (iteration >= iterationLimit) {
      return Optional.of(unfinished(Status.ITERATION_LIMIT, iteration));
    }
    boolean stuck = Double.isNaN(error) || iteration - lastProgress > PATIENCE;
    return stuck ? Optional.of(stalled(iteration)) : Optional.empty();
  }

  Outcome stalled(int iteration) {
    return unfinished(bestError <= WORTH_RETURNING ? Status.INACCURATE : Status.FAILED, iteration);
  }

  private Outcome unfinished(Status status, int iteration) {
    if (bestRayError <= CERTIFICATE) {
      return bestRay.orElseThrow();
    }
    String message = String.format(Locale.ROOT, "stopped at an accuracy of %.1e", bestError);
    return bestError <= WORTH_RETURNING
        ? new Outcome(status, message, best.x(), best.z(), best.objective(), iteration)
        : Outcome.withoutPoint(status, message, iteration);
  }

  private void print(Iterate point, int iteration) {
    System.err.printf(
        Locale.ROOT,
        "%3d  objective %.9e  primal %.1e  dual %.1e  gap %.1e  tau %.1e  kappa %.1e%n",
        iteration,
        (errors.objective + form.constant) / form.units.objectiveUnit(),
        errors.primal,
        errors.dual,
        errors.gap,
        point.tau,
        point.kappa);
  }

  private double[] x(Iterate point) {
    double[] x = new double[form.variables()];
    Arrays.setAll(x, j -> point.x[j] * scaling.columnScale[j] / point.tau);
    return x;
  }

  private double[] z(Iterate point) {
    double[] z = new double[form.rows()];
    Arrays.setAll(z, i -> point.z[i] * scaling.rowScale[i] / (point.tau * scaling.costScale));
    return z;
  }

  private void keepRay(Iterate point, Residuals residuals, int iteration) {
    double infeasibility = rays.infeasibility(point, residuals);
    double unboundedness = rays.unboundedness(point, residuals);
    double error = Math.min(infeasibility, unboundedness);
    if (error < bestRayError) {
      bestRayError = error;
      lastProgress = iteration;
      bestRay =
          Optional.of(
              infeasibility <= Math.max(CERTIFICATE, unboundedness)
                  ? Outcome.infeasible(z(point), "", iteration)
                  : Outcome.descending(x(point), "", iteration));
    }
  }
}
