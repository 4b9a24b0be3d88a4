package org.feederbench.internal.ir.proof;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.SolveOptions;

/**
 * How nearly a point must meet the constraints and the bound. There are two measures: the absolute
 * one that {@link SolveOptions#tolerance} promises, and one that is free of units.
 */
public final class Accuracy {
  // Solvers measure absolutely under 1, where a relative measure of the same error is larger.
  private static final double ALLOWANCE = 100;

  private final SolveOptions options;
  private final boolean unitFree;

  /** The objective's unit in the absolute measure; 0 if that measure isn't used. */
  private final double objectiveUnit;

  private Accuracy(SolveOptions options, boolean unitFree, double objectiveUnit) {
    this.options = options;
    this.unitFree = unitFree;
    this.objectiveUnit = objectiveUnit;
  }

  /** Every error counts relative to the problem's own numbers. */
  public static Accuracy unitFree(SolveOptions options) {
    return new Accuracy(options, true, 0);
  }

  /** Both measures, for an answer to a problem whose units we don't know. */
  public static Accuracy strict(SolveOptions options) {
    return new Accuracy(options, true, 1);
  }

  /**
   * The absolute measure alone, for a problem that we stated in per unit, where a tiny number is
   * known to be negligible. A gap counts relative to the objective, or to this unit if that is
   * more.
   */
  public static Accuracy perUnit(SolveOptions options, double objectiveUnit) {
    return new Accuracy(options, false, objectiveUnit);
  }

  /** The same measures, with the tolerance multiplied by this share. */
  public Accuracy tighter(double share) {
    return new Accuracy(
        options.withTolerance(share * options.tolerance()), unitFree, objectiveUnit);
  }

  public SolveOptions options() {
    return options;
  }

  /** The largest relative gap. */
  public double limit() {
    return ALLOWANCE * options.tolerance();
  }

  /** Why the point isn't feasible; empty if it is. */
  public Optional<String> pointFlaw(Problem problem, double[] point) {
    if (point.length != problem.variableCount() || !Finite.all(point)) {
      return Optional.of("the point is not one finite number for each variable");
    }
    if (objectiveUnit > 0) {
      ResidualChecker.Violation worst = ResidualChecker.worstViolation(problem, point);
      if (worst.residual() > ResidualChecker.limit(options)) {
        return Optional.of(
            String.format(Locale.ROOT, "%s is off by %.2g", worst.place(), worst.residual()));
      }
    }
    if (unitFree) {
      ResidualChecker.Violation worst = new PointCheck(problem, point).worstViolation();
      if (worst.residual() > limit() && !(objectiveUnit > 0 && isRoundingAway(problem, point))) {
        return Optional.of(
            String.format(
                Locale.ROOT, "%s is off by %.2g of its size", worst.place(), worst.residual()));
      }
    }
    return Optional.empty();
  }

  /** Whether a feasible point with the same objective lies within the absolute tolerance. */
  private boolean isRoundingAway(Problem problem, double[] point) {
    double most = ResidualChecker.limit(options);
    return PointRepair.near(problem, point, limit())
        .filter(
            moved ->
                IntStream.range(0, point.length)
                    .allMatch(j -> Math.abs(moved[j] - point[j]) <= most))
        .filter(
            moved ->
                Math.abs(problem.objective().valueAt(moved) - problem.objective().valueAt(point))
                    <= allowedGap(problem, moved) / 10)
        .isPresent();
  }

  /** What the gap at a feasible point is relative to. */
  public double objectiveSize(Problem problem, double[] point) {
    double value = problem.objective().valueAt(point);
    double absolute = Math.max(objectiveUnit, Math.abs(value));
    if (!unitFree) {
      return absolute;
    }
    double relative = new PointCheck(problem, point).objectiveSize();
    return objectiveUnit > 0 ? Math.min(absolute, relative) : relative;
  }

  /** How far a feasible point's objective may be from the optimum. */
  public double allowedGap(Problem problem, double[] point) {
    // The objective itself is known only to its last digits.
    return limit() * objectiveSize(problem, point)
        + 8 * Math.ulp(problem.objective().valueAt(point));
  }
}
