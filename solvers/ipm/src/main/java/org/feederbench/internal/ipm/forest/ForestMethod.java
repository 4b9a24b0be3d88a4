package org.feederbench.internal.ipm.forest;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.feederbench.internal.ipm.Gap;
import org.feederbench.internal.ipm.forest.iterate.CentringTarget;
import org.feederbench.internal.ipm.forest.iterate.PassTotals;
import org.feederbench.internal.ipm.forest.newton.ForestNewton;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** Mehrotra's predictor-corrector method from an infeasible start, on a forest and its border. */
final class ForestMethod {
  private static final int MOST_ITERATIONS = 80;
  private static final int PATIENCE = 12;

  /** Above this many blocks, the general method would take minutes to try for the last digits. */
  private static final int TOO_LARGE_TO_RETRY = 50_000;

  /** The share of the way to the boundary that a full step takes, and that a blocked one takes. */
  private static final double BOLD = 0.997;

  private static final double CAUTIOUS = 0.9;

  /** The share where the predictor all but closed the gap. A cone's boundary is known to 1e-8. */
  private static final double BOLDEST = 1 - 1e-6;

  /**
   * The border's rounding error is about 1e-16 over its least Hessian, which is raised when that
   * shows.
   */
  private static final double FIRST_LEAST_HESSIAN = 1e-9;

  private static final double LAST_LEAST_HESSIAN = 1e-4;

  private final Forest forest;
  private final Border border;
  private final ForestNewton newton;
  private final SolveOptions options;

  private final double constant;
  private final DataSizes sizes;
  private final double costSize;
  private final int degree;
  private Optional<EquationMultipliers> farkasRay = Optional.empty();
  private int iterations;
  private double leastHessian = FIRST_LEAST_HESSIAN;
  private double expectedPrimalError = Double.POSITIVE_INFINITY;
  private double primalStep;
  private double dualStep;

  /** Takes the objective's constant with the share of the fixed variables. */
  ForestMethod(
      Forest forest, Border border, ForestNewton newton, double constant, SolveOptions options) {
    this.forest = forest;
    this.border = border;
    this.newton = newton;
    this.options = options;
    this.constant = constant;

    sizes = DataSizes.of(forest, border);
    double largestCost = largest(border.boxes().cost, sizes.objectiveUnit());
    for (double[] costs : List.of(forest.lCost, forest.pCost, forest.qCost, forest.v.cost)) {
      largestCost = largest(costs, largestCost);
    }
    costSize = largestCost;
    int count =
        4 * (forest.slots - forest.trees()) + newton.blocks.capCount() + 2 * border.discs().size();
    for (int j = 0; j < border.boxes().size(); j++) {
      count +=
          (Double.isFinite(border.boxes().lower[j]) ? 1 : 0)
              + (Double.isFinite(border.boxes().upper[j]) ? 1 : 0);
    }
    degree = count;
  }

  private static double largest(double[] values, double atLeast) {
    double largest = atLeast;
    for (double value : values) {
      largest = PassTotals.larger(largest, value);
    }
    return largest;
  }

  /** There is one after {@link Status#INFEASIBLE}. */
  Optional<EquationMultipliers> farkasRay() {
    return farkasRay;
  }

  int iterations() {
    return iterations;
  }

  /** {@link Status#FAILED} means only that this method has given up. */
  Status run(Optional<WarmStart.Earlier> earlier, Deadline deadline) {
    StartingPoint.choose(forest, border, newton, costSize);
    earlier.ifPresent(optimum -> WarmStart.approach(optimum, forest, border, newton));
    double bestError = Double.POSITIVE_INFINITY;
    int lastProgress = 0;
    for (; ; iterations++) {
      PassTotals point = newton.advance(primalStep, dualStep);
      double error = error(point);
      if (error <= options.tolerance()) {
        return Status.OPTIMAL;
      }
      if (point.pricedInfeasibility > point.complementarity / 2) {
        farkasRay = FarkasCertificate.find(forest, border, newton, sizes, options.tolerance());
        if (farkasRay.isPresent()) {
          return Status.INFEASIBLE;
        }
      }
      if (deadline.hasPassed()) {
        return Status.TIME_LIMIT;
      }
      if (iterations >= options.iterationLimit().orElse(Integer.MAX_VALUE)) {
        return Status.ITERATION_LIMIT;
      }
      if (error < 0.9 * bestError) {
        bestError = error;
        lastProgress = iterations;
      }
      if (Double.isNaN(error)
          || iterations - lastProgress > PATIENCE
          || iterations >= MOST_ITERATIONS) {
        return forest.slots > TOO_LARGE_TO_RETRY && bestError <= SolveOptions.DEFAULT.tolerance()
            ? Status.INACCURATE
            : Status.FAILED;
      }
      findStep(point);
    }
  }

  /** The same three measures as in the general method. */
  private double error(PassTotals point) {
    double dual = point.dualError / Math.max(costSize, point.curvatureSize);
    double difference =
        Math.abs(point.complementarity + point.dualDrift - point.pricedInfeasibility);
    double gap =
        Math.max(difference, point.complementarity)
            / Gap.unit(point.objective, constant, sizes.objectiveUnit());
    if ("1".equals(options.nativeOptions().get("verbose"))) {
      System.err.printf(
          Locale.ROOT,
          "%3d  objective %.9e  primal %.1e  dual %.1e  gap %.1e  steps %.3f %.3f%n",
          iterations,
          point.objective + constant,
          point.primalError,
          dual,
          gap,
          primalStep,
          dualStep);
    }
    return Math.max(Math.max(point.primalError / sizes.primalUnit(), dual), gap);
  }

  private void findStep(PassTotals point) {
    if (point.primalError
        > Math.max(0.1 * options.tolerance() * sizes.primalUnit(), 2 * expectedPrimalError)) {
      leastHessian = Math.min(LAST_LEAST_HESSIAN, 30 * leastHessian);
    }
    PassTotals affine = newton.predict(leastHessian);
    double sigma = sigma(point, affine);
    PassTotals step = newton.correct(centring(point, affine, sigma), 2);
    double reach = Math.min(1, Math.min(step.primalStep, step.dualStep));
    double bold = Math.max(BOLD, Math.min(BOLDEST, 1 - sigma));
    double fraction = CAUTIOUS + (bold - CAUTIOUS) * reach;
    primalStep = Math.min(1, fraction * step.primalStep);
    dualStep = Math.min(1, fraction * step.dualStep);
    // With a quadratic objective, unequal steps add to the dual residual.
    double shorter = Math.min(primalStep, dualStep);
    if (Math.abs(primalStep - dualStep) * step.curvatureSize
        > (1 - shorter) * point.dualError + 0.1 * costSize * options.tolerance()) {
      primalStep = shorter;
      dualStep = shorter;
    }
    expectedPrimalError = (1 - primalStep) * point.primalError;
  }

  /** The square of the share of the gap that the predictor leaves. */
  private static double sigma(PassTotals point, PassTotals affine) {
    double primal = affine.primalStep;
    double dual = affine.dualStep;
    double left =
        1
            - dual
            + ((primal - dual) * affine.slope + primal * dual * affine.bend)
                / point.complementarity;
    return Math.min(1, left * left);
  }

  private CentringTarget centring(PassTotals point, PassTotals affine, double sigma) {
    double gap = point.complementarity;
    double enough =
        options.tolerance() * Gap.unit(point.objective, constant, sizes.objectiveUnit());
    if (gap <= enough / 2) {
      return CentringTarget.RESIDUALS_ONLY;
    }
    // Far below the tolerance, μ would only cost accuracy. A predictor that was cut short says
    // little of the curve.
    return new CentringTarget(
        Math.max(sigma * gap, enough / 10) / degree,
        Math.min(1, 2 * Math.min(affine.primalStep, affine.dualStep)),
        0);
  }
}
