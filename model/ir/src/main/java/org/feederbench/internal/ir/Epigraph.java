package org.feederbench.internal.ir;

import java.util.List;
import java.util.Optional;
import org.feederbench.internal.ir.scaling.NaturalSizes;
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
  /** Beyond this, the bounds say little of a square's size. */
  private static final double NEAR = 100;

  private static final double LEAST = 1e-3;

  private Epigraph() {}

  /**
   * The problem with a linear objective and more variables. Empty if its objective isn't convex.
   */
  public static Optional<Problem> restate(Problem original) {
    return SumOfSquares.ofObjective(original)
        .map(squares -> restate(original, squares, sizes(original, squares)));
  }

  /** Takes each square's σ. Its cone is balanced where σ is about the size of its base. */
  public static Problem restate(Problem original, List<Expression> squares, double[] sizes) {
    ProblemBuilder problem = Problems.variablesAndRowsOf(original);
    original.cones().forEach(problem::require);
    problem.addToObjective(original.objective().linear());
    boolean maximise = original.objective().isMaximised();
    if (maximise) {
      problem.maximise();
    }
    for (int k = 0; k < sizes.length; k++) {
      Expression square = squares.get(k);
      double sigma = sizes[k];
      Expression u = problem.variable();
      problem.require(Cone.rotatedCone(u, Expression.of(sigma), square));
      problem.addToObjective(u.times(maximise ? -sigma : sigma));
    }
    return problem.build();
  }

  /** Whether the bounds keep the base of every square small. */
  public static boolean isConfined(Problem problem, List<Expression> squares) {
    return squares.stream().allMatch(base -> reach(base, problem) <= NEAR);
  }

  /** Each σ: the most that the bounds let the base be, up to 1; or its natural size. */
  public static double[] sizes(Problem problem, List<Expression> squares) {
    if (isConfined(problem, squares)) {
      return squares.stream()
          .mapToDouble(base -> Math.max(LEAST, Math.min(1, reach(base, problem))))
          .toArray();
    }
    NaturalSizes natural = NaturalSizes.of(problem);
    return squares.stream()
        .mapToDouble(base -> Math.max(LEAST, Math.min(reach(base, problem), natural.of(base))))
        .toArray();
  }

  private static double reach(Expression base, Problem problem) {
    double most = 0;
    for (int k = 0; k < base.size(); k++) {
      int j = base.variable(k);
      most += Math.abs(base.coefficient(k)) * Math.max(-problem.lower(j), problem.upper(j));
    }
    return most;
  }
}
