package org.feederbench.internal.mpc.loop;

import java.util.BitSet;
import java.util.List;
import org.feederbench.internal.mpc.formulation.GridStep;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/**
 * Stage 2's optimum fixes what each bus draws, but not how a battery and the loads at one bus share
 * it. A simplex solver picks an extreme share, and its run then drifts from other solvers' by a few
 * per cent in cost. So the network is held as the solver left it, and the shares are centred.
 */
final class TieBreak {
  private TieBreak() {}

  /** An equally good answer with centred shares, or else the same answer. */
  static Solution centre(
      Problem problem, List<GridStep> steps, Solution answer, Solver interiorPoint) {
    double[] point = answer.point();
    BitSet held = new BitSet();
    steps.stream().flatMapToInt(step -> step.network().variables()).forEach(held::set);
    Problem shares = around(problem, point, held);
    Solution centred =
        ResidualChecker.checked(
            problem, interiorPoint.solve(shares, CheckedSolver.NORMAL), CheckedSolver.NORMAL);
    double allowance =
        ResidualChecker.limit(CheckedSolver.NORMAL) * Math.max(1, Math.abs(answer.objective()));
    boolean asGood =
        centred.status() == Status.OPTIMAL && centred.objective() <= answer.objective() + allowance;
    return asGood ? answer.withPoint(centred.point(), answer.objective()) : answer;
  }

  /**
   * Without cones, and with the limits moved by the point's own rounding, so that it is feasible.
   */
  private static Problem around(Problem original, double[] point, BitSet held) {
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < point.length; j++) {
      if (held.get(j)) {
        problem.variable(point[j], point[j]);
      } else {
        problem.variable(
            Math.min(point[j], original.lower(j)), Math.max(point[j], original.upper(j)));
      }
    }
    for (Row row : original.rows()) {
      double value = row.terms().valueAt(point);
      problem.require(
          row.lower() == row.upper()
              ? row.terms().equalTo(value)
              : row.terms().between(Math.min(value, row.lower()), Math.max(value, row.upper())));
    }
    problem.copyObjectiveOf(original);
    return problem.build();
  }
}
