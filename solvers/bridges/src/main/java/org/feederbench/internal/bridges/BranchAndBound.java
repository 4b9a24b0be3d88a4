package org.feederbench.internal.bridges;

import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/** Integers for any continuous solver: an integer x has {@code x ≤ k} or {@code x ≥ k + 1}. */
final class BranchAndBound extends Bridge {
  BranchAndBound(Solver inner) {
    super(inner, Feature.INTEGER_VARIABLES);
  }

  @Override
  Solution bridge(Problem problem, SolveOptions options) {
    return new TreeSearch(inner, problem, options, new Incumbent(problem, options, point -> true))
        .run()
        .through("branch-and-bound");
  }
}
