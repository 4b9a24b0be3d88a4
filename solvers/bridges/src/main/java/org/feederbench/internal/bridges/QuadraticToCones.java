package org.feederbench.internal.bridges;

import java.util.List;
import java.util.Optional;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.SumOfSquares;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/**
 * A convex quadratic is {@code Σ square²}, and {@code square² ≤ σ · u} is a rotated cone, so
 * minimise {@code Σ σ u}. One small cone per square is quicker and more accurate than one large
 * cone.
 */
final class QuadraticToCones extends Bridge {
  QuadraticToCones(Solver inner) {
    super(inner, Feature.QUADRATIC_OBJECTIVE);
  }

  @Override
  Solution bridge(Problem original, SolveOptions options) {
    Deadline deadline = new Deadline(options);
    Optional<List<Expression>> squares = SumOfSquares.ofObjective(original);
    if (squares.isEmpty()) {
      return Solution.withoutPoint(Status.UNSUPPORTED, SumOfSquares.NOT_CONVEX);
    }
    ProblemBuilder problem = Problems.variablesAndRowsOf(original);
    original.cones().forEach(problem::require);
    problem.addToObjective(original.objective().linear());
    boolean maximise = original.objective().isMaximised();
    if (maximise) {
      problem.maximise();
    }
    for (Expression square : squares.get()) {
      double sigma = size(square, original);
      Expression u = problem.variable();
      problem.require(Cone.rotatedCone(u, Expression.of(sigma), square));
      problem.addToObjective(u.times(maximise ? -sigma : sigma));
    }
    return Problems.answerTo(original, inner.solve(problem.build(), deadline.remaining()))
        .through("quadratic-to-cones");
  }

  /** σ: the most that the bounds let the square's base be, which balances the cone's sides. */
  private static double size(Expression base, Problem problem) {
    double most = 0;
    for (int k = 0; k < base.size(); k++) {
      int j = base.variable(k);
      most += Math.abs(base.coefficient(k)) * Math.max(-problem.lower(j), problem.upper(j));
    }
    return Math.max(1e-3, Math.min(1, most));
  }
}
