package org.feederbench.internal.ir;

import java.util.Optional;
import java.util.Set;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** What every backend does first: refuse what it can't take, and start the clock. */
public abstract class Backend implements Solver {
  /**
   * Solves a problem that has only the features declared. May throw {@link UnsupportedException}.
   */
  protected abstract Solution solve(Problem problem, SolveOptions options, Deadline deadline);

  @Override
  public final Solution solve(Problem problem, SolveOptions options) {
    Optional<String> unavailable = unavailableReason();
    if (unavailable.isPresent()) {
      return Solution.withoutPoint(Status.FAILED, unavailable.get());
    }
    Deadline deadline = new Deadline(options);
    Set<Feature> lacking = problem.features();
    lacking.removeAll(features());
    if (!lacking.isEmpty()) {
      return Solution.withoutPoint(Status.UNSUPPORTED, name() + " needs a bridge for " + lacking);
    }
    if (problem.objective().isQuadratic() && !SumOfSquares.isConvex(problem)) {
      return Solution.withoutPoint(Status.UNSUPPORTED, SumOfSquares.NOT_CONVEX);
    }
    if (deadline.hasPassed()) {
      return Solution.withoutPoint(Status.TIME_LIMIT, "");
    }
    try {
      return solve(problem, options, deadline);
    } catch (UnsupportedException e) {
      return Solution.withoutPoint(Status.UNSUPPORTED, String.valueOf(e.getMessage()));
    }
  }
}
