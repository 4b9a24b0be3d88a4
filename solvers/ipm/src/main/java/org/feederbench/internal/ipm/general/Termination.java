package org.feederbench.internal.ipm.general;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Outcome;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.Gap;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** Decides when to stop, in the units of the unscaled problem, and keeps the best point seen. */
final class Termination {
  /** A certificate rules out every point up to 1 / this times the size of the data that it uses. */
  private static final double CERTIFICATE = 1e-8;

  private static final double WORTH_RETURNING = 1e-4;
  private static final int DEFAULT_ITERATION_LIMIT = 200;
  private static final int PATIENCE = 20;

  private final ConicForm form;
  private final Equilibration scaling;
  private final double tolerance;
  private final int iterationLimit;
  private final Deadline deadline;
  private final boolean verbose;
  private final double[] best;
  private double bestObjective;
  private double bestError = Double.POSITIVE_INFINITY;
  private double bestRayError = Double.POSITIVE_INFINITY;
  private double leastComplementarity = Double.POSITIVE_INFINITY;
  private int lastProgress;

  Termination(ConicForm form, Equilibration scaling, SolveOptions options, Deadline deadline) {
    this.form = form;
    this.scaling = scaling;
    tolerance = options.tolerance();
    iterationLimit = options.iterationLimit().orElse(DEFAULT_ITERATION_LIMIT);
    verbose = "1".equals(options.nativeOptions().get("verbose"));
    this.deadline = deadline;
    best = new double[form.variables()];
  }

  Optional<Outcome> judge(Iterate point, Residuals residuals, int iteration) {
    double objective =
        (residuals.xpx / (2 * point.tau) + residuals.qx) / point.tau / scaling.costScale;
    double primal = primalError(point, residuals);
    double dual = dualError(point, residuals);
    double gap = gapError(point, residuals, objective);
    double error = Math.max(Math.max(primal, dual), gap);
    if (verbose) {
      System.err.printf(
          Locale.ROOT,
          "%3d  objective %.9e  primal %.1e  dual %.1e  gap %.1e  tau %.1e  kappa %.1e%n",
          iteration,
          objective + form.constant,
          primal,
          dual,
          gap,
          point.tau,
          point.kappa);
    }
    if (error < bestError) {
      bestError = error;
      bestObjective = objective + form.constant;
      Arrays.setAll(best, j -> point.x[j] * scaling.columnScale[j] / point.tau);
      lastProgress = iteration;
    }
    // The error can rise for a long while as the iterates travel to a distant optimum.
    double complementarity = Vectors.dot(point.s, point.z);
    if (complementarity < leastComplementarity / 2) {
      leastComplementarity = complementarity;
      lastProgress = iteration;
    }
    if (error <= tolerance) {
      return Optional.of(new Outcome(Status.OPTIMAL, "", best, bestObjective, iteration));
    }
    if (point.kappa > 1e3 * point.tau) {
      double infeasibility = infeasibilityError(residuals) * typicalSize(form.b, point.z);
      double rayError =
          Math.min(
              infeasibility, unboundednessError(point, residuals) * typicalSize(form.q, point.x));
      if (rayError <= CERTIFICATE) {
        Status status =
            infeasibility <= CERTIFICATE ? Status.INFEASIBLE : Status.INFEASIBLE_OR_UNBOUNDED;
        return Optional.of(Outcome.withoutPoint(status, "", iteration));
      }
      if (rayError < bestRayError) {
        bestRayError = rayError;
        lastProgress = iteration;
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
    String message = String.format(Locale.ROOT, "stopped at an accuracy of %.1e", bestError);
    return new Outcome(
        status, message, bestError <= WORTH_RETURNING ? best : null, bestObjective, iteration);
  }

  /** Row by row, so that one large right-hand side doesn't excuse errors in the small ones. */
  private double primalError(Iterate point, Residuals residuals) {
    SparseMatrix a = form.a;
    double error = 0;
    for (int i = 0; i < form.rows(); i++) {
      double residual = Math.abs(residuals.primal[i]);
      double size = point.tau * scaling.rowScale[i];
      if (!(residual <= error * size)) {
        size = Math.max(size, Math.abs(form.b[i]) * point.tau);
        for (int k = a.start[i]; k < a.start[i + 1]; k++) {
          size = Math.max(size, Math.abs(a.value[k] * point.x[a.column[k]]));
        }
        error = Math.max(error, residual / size);
      }
    }
    return error;
  }

  private double dualError(Iterate point, Residuals residuals) {
    double[] scale = scaling.columnScale;
    double size = Math.max(scaling.costScale, Vectors.largestRatio(form.q, scale)) * point.tau;
    size = Math.max(size, Vectors.largestRatio(residuals.px, scale));
    return Vectors.largestRatio(residuals.dual, scale) / size;
  }

  private double gapError(Iterate point, Residuals residuals, double objective) {
    double difference = Math.abs(residuals.gap - point.kappa);
    double gap = Math.max(difference, Vectors.dot(point.s, point.z) / point.tau) / point.tau;
    return gap / scaling.costScale / Gap.unit(objective, form.constant);
  }

  /** The mean magnitude of the data, weighted by a ray; at least 1. */
  private static double typicalSize(double[] data, double[] ray) {
    double weighted = 0;
    double total = 0;
    for (int i = 0; i < ray.length; i++) {
      weighted += Math.abs(data[i] * ray[i]);
      total += Math.abs(ray[i]);
    }
    return weighted > total ? weighted / total : 1;
  }

  /** Farkas: {@code A'z = 0} and {@code b'z < 0}, with z in the dual cones. */
  private double infeasibilityError(Residuals residuals) {
    return residuals.bz < 0
        ? Vectors.largestRatio(residuals.atz, scaling.columnScale) / -residuals.bz
        : Double.POSITIVE_INFINITY;
  }

  /** A ray of descent: {@code Px = 0}, {@code Ax + s = 0} and {@code q'x < 0}. */
  private double unboundednessError(Iterate point, Residuals residuals) {
    if (!(residuals.qx < 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double error = Vectors.largest(residuals.px);
    for (int i = 0; i < form.rows(); i++) {
      error = Math.max(error, Math.abs(residuals.ax[i] + point.s[i]));
    }
    return error / -residuals.qx;
  }
}
