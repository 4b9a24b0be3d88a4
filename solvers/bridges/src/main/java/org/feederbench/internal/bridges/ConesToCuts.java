package org.feederbench.internal.bridges;

import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/**
 * Cones for a linear solver: a cone is the intersection of its tangent planes. Any of them give a
 * relaxation, so its infeasibility is a proof, and its optimum is optimal once it is in the cones.
 */
final class ConesToCuts extends Bridge {
  ConesToCuts(Solver inner) {
    super(inner, Feature.PLAIN_CONES, Feature.ROTATED_CONES);
  }

  @Override
  Solution bridge(Problem problem, SolveOptions options) {
    try {
      return new OuterApproximation(inner, problem, options).run().through("cones-to-cuts");
    } catch (UnsupportedException e) {
      return Solution.withoutPoint(Status.UNSUPPORTED, String.valueOf(e.getMessage()));
    }
  }
}
