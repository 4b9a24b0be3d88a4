package org.feederbench.internal.bridges;

import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Epigraph;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.SumOfSquares;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/**
 * A quadratic objective for a solver with a linear one: {@code f(x) ≤ u} as cones, by {@link
 * Epigraph}.
 */
final class QuadraticToCones extends Bridge {
  QuadraticToCones(Solver inner) {
    super(inner, Feature.QUADRATIC_OBJECTIVE);
  }

  @Override
  Solution bridge(Problem original, SolveOptions options) {
    Deadline deadline = new Deadline(options);
    return Epigraph.restate(original)
        .map(
            linear ->
                Problems.answerTo(original, inner.solve(linear, deadline.remaining()))
                    .through("quadratic-to-cones"))
        .orElseGet(() -> Solution.withoutPoint(Status.UNSUPPORTED, SumOfSquares.NOT_CONVEX));
  }
}
