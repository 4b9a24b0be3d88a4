package org.feederbench.internal.bridges;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.internal.ir.packed.PackedTerms;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ObjectiveSteps;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/** The best integer point that a search has found, and which bounds leave room for a better one. */
final class Incumbent {
  private final Problem problem;
  private final PackedRows rows;
  private final SolveOptions options;
  private final Predicate<double[]> isAcceptable;
  private final double sense;
  private final double step;
  private @Nullable Solution best;
  private double cutoff = Double.POSITIVE_INFINITY;

  /** Takes a further test that a feasible point must pass. */
  Incumbent(Problem problem, SolveOptions options, Predicate<double[]> isAcceptable) {
    this.problem = problem;
    rows = PackedRows.of(problem);
    this.options = options;
    this.isAcceptable = isAcceptable;
    sense = problem.objective().isMaximised() ? -1 : 1;
    step = new ObjectiveSteps(problem).step();
  }

  Optional<Solution> best() {
    return Optional.ofNullable(best);
  }

  /** Takes a bound on the objective as minimised. */
  boolean canImprove(double bound) {
    return best == null || bound < cutoff;
  }

  /** Keeps a point with whole integers if it is the best so far. Returns whether it is feasible. */
  boolean offer(double[] point) {
    if (ResidualChecker.worstViolation(problem, point).residual() > ResidualChecker.limit(options)
        || IntStream.range(0, rows.count()).anyMatch(i -> hidesBehindIntegers(i, point))
        || !isAcceptable.test(point)) {
      return false;
    }
    double objective = problem.objective().valueAt(point);
    if (best == null || sense * objective < sense * best.objective()) {
      best = Solution.at(Status.OPTIMAL, point, objective);
      cutoff = sense * objective - gap(point);
    }
    return true;
  }

  private double gap(double[] point) {
    if (step > 0) {
      // An objective that moves in steps must gain a whole one; half allows for a rough bound.
      return step / 2;
    }
    boolean constant =
        problem.objective().linear().size() == 0 && !problem.objective().isQuadratic();
    return constant ? 0 : Accuracy.strict(options).allowedGap(problem, point) / 10;
  }

  /** In {@code x ≤ M z}, a violation that is small beside M may be all of x. */
  private boolean hidesBehindIntegers(int row, double[] point) {
    PackedTerms terms = rows.terms;
    double size = 0;
    double leastStep = Double.POSITIVE_INFINITY;
    double whole = 0;
    for (int k = terms.start(row); k < terms.end(row); k++) {
      double term = Math.abs(terms.coefficient(k) * point[terms.variable(k)]);
      if (problem.isInteger(terms.variable(k))) {
        leastStep = Math.min(leastStep, Math.abs(terms.coefficient(k)));
        whole += term;
      } else {
        size = Math.max(size, term);
      }
    }
    double value = terms.valueAt(row, point);
    return Double.isFinite(leastStep)
        && Math.max(rows.lower(row) - value, value - rows.upper(row))
            > ResidualChecker.limit(options) * Math.max(size, Math.min(1, leastStep))
                + 1e-11 * whole;
  }
}
