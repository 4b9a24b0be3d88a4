package org.feederbench.internal.ir;

import java.util.stream.IntStream;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;

/**
 * A backend without cones whose library has a second solver, for convex QPs without integers. That
 * solver is no feature of the backend: it can't take cuts, and only its optima are used.
 */
public interface QuadraticEngine {
  /** Whether it was measured to beat cuts on problems like this one. */
  boolean beatsCuts(Problem problem, SolveOptions options);

  /** It gets no native options, which are the linear solver's. */
  Solution solveQuadratic(Problem problem, SolveOptions options);

  /** How many variables have a quadratic term. */
  static long squares(Problem problem) {
    return IntStream.range(0, problem.variableCount())
        .filter(j -> problem.objective().quadraticRow(j).size() > 0)
        .count();
  }
}
