package org.feederbench.internal.ir;

import java.util.List;
import java.util.Optional;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;

/**
 * A convex quadratic is {@code Σ square²}, and {@code square² ≤ σ · u} is a rotated cone, so
 * minimise {@code Σ σ u}. One small cone per square is quicker and more accurate than one large
 * cone.
 */
public final class Epigraph {
  private Epigraph() {}

  /**
   * The problem with a linear objective and more variables. Empty if its objective isn't convex.
   */
  public static Optional<Problem> restate(Problem original) {
    return SumOfSquares.ofObjective(original).map(squares -> restate(original, squares));
  }

  private static Problem restate(Problem original, List<Expression> squares) {
    ProblemBuilder problem = Problems.variablesAndRowsOf(original);
    original.cones().forEach(problem::require);
    problem.addToObjective(original.objective().linear());
    boolean maximise = original.objective().isMaximised();
    if (maximise) {
      problem.maximise();
    }
    for (Expression square : squares) {
      double sigma = size(square, original);
      Expression u = problem.variable();
      problem.require(Cone.rotatedCone(u, Expression.of(sigma), square));
      problem.addToObjective(u.times(maximise ? -sigma : sigma));
    }
    return problem.build();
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
