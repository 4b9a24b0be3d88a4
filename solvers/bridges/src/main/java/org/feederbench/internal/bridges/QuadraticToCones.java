package org.feederbench.internal.bridges;

import java.util.Arrays;
import java.util.List;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Epigraph;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.SumOfSquares;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProofChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/**
 * A quadratic objective for a solver with a linear one: {@code f(x) ≤ u} as cones, by {@link
 * Epigraph}. Those cones are ours, so a verdict that only their scaling caused is not passed on.
 */
final class QuadraticToCones extends Bridge {
  /** A cone whose base is this many times its σ has lost digits. */
  private static final double UNBALANCED = 30;

  private static final int MOST_RESTATEMENTS = 3;

  QuadraticToCones(Solver inner) {
    super(inner, Feature.QUADRATIC_OBJECTIVE);
  }

  @Override
  Solution bridge(Problem original, SolveOptions options) {
    Deadline deadline = new Deadline(options);
    return SumOfSquares.ofObjective(original)
        .map(squares -> solve(original, squares, deadline).through("quadratic-to-cones"))
        .orElseGet(() -> Solution.withoutPoint(Status.UNSUPPORTED, SumOfSquares.NOT_CONVEX));
  }

  private Solution solve(Problem original, List<Expression> squares, Deadline deadline) {
    double[] sizes = Epigraph.sizes(original, squares);
    Solution answer = attempt(original, squares, sizes, deadline);
    if (Epigraph.isConfined(original, squares)) {
      return answer;
    }
    for (int round = 1; round < MOST_RESTATEMENTS && rebalance(answer, squares, sizes); round++) {
      Solution again = attempt(original, squares, sizes, deadline);
      answer =
          (again.hasPoint() ? again : answer)
              .withIterations(answer.iterations() + again.iterations());
    }
    return confirmed(original, answer, deadline);
  }

  private Solution attempt(
      Problem original, List<Expression> squares, double[] sizes, Deadline deadline) {
    return Problems.answerTo(
        original, inner.solve(Epigraph.restate(original, squares, sizes), deadline.remaining()));
  }

  /** Takes the sizes from the answer's point, and says whether the largest were far off. */
  private static boolean rebalance(Solution answer, List<Expression> squares, double[] sizes) {
    if (!answer.hasPoint()) {
      return false;
    }
    double[] point = answer.point();
    double[] bases = squares.stream().mapToDouble(base -> Math.abs(base.valueAt(point))).toArray();
    double largest = Math.max(1, Arrays.stream(bases).max().orElse(0));
    boolean unbalanced = false;
    for (int k = 0; k < sizes.length; k++) {
      unbalanced |= bases[k] > UNBALANCED * sizes[k] || sizes[k] > UNBALANCED * largest;
      sizes[k] = Math.max(bases[k], largest / UNBALANCED);
    }
    return unbalanced;
  }

  /** Feasibility owes nothing to the objective, and a true ray leaves the squares as they are. */
  private Solution confirmed(Problem original, Solution answer, Deadline deadline) {
    boolean noOptimum = ClaimCheck.isClaim(answer.status()) && answer.status() != Status.OPTIMAL;
    if (!noOptimum || ProofChecker.check(original, answer, deadline.remaining()).holds()) {
      return answer;
    }
    Solution any = inner.solve(Problems.withoutObjective(original), deadline.remaining());
    if (any.status() == Status.INFEASIBLE) {
      return any.withIterations(answer.iterations() + any.iterations());
    }
    Solution direction = inner.solve(Recession.of(original), deadline.remaining());
    return Recession.ray(original, direction, deadline.remaining())
        .orElse(
            Solution.withoutPoint(
                Status.FAILED,
                "as cones it was called "
                    + answer.status().label()
                    + ", which the original doesn't confirm"))
        .withIterations(answer.iterations() + any.iterations() + direction.iterations());
  }
}
