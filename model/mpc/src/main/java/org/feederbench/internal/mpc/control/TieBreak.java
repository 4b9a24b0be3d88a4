package org.feederbench.internal.mpc.control;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.mpc.formulation.GridStep;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/**
 * Stage 2's optimum fixes what each bus draws, but not how a battery and the loads at one bus share
 * it. A simplex solver picks an extreme share, and its run then drifts from other solvers' by a few
 * per cent in cost. So the network and the inverters are held as the solver left them, and the
 * shares are centred.
 */
final class TieBreak {
  /** The shares are in per unit, and many are rounding errors that need no digits of their own. */
  private static final SolveOptions PER_UNIT =
      CheckedSolver.NORMAL.withNativeOption("units", "stated");

  private static final double ROUNDING = 1e-12;

  private TieBreak() {}

  /** An equally good answer with centred shares, or else the same answer. */
  static Solution centre(
      Problem problem, List<GridStep> steps, Solution answer, Solver interiorPoint) {
    double[] point = answer.point();
    // An interior-point solver leaves a variable at a bound only if it must, and has centred
    // already.
    BitSet chosen = atBoundsByChoice(problem, point);
    if (chosen.isEmpty()) {
      return answer;
    }
    BitSet shares = new BitSet();
    shares.set(0, point.length);
    steps.forEach(step -> step.networkAndInverterVariables().forEach(shares::clear));
    if (!shares.intersects(chosen)) {
      return answer;
    }
    int[] free = shares.stream().toArray();
    Solution centred = interiorPoint.solve(around(problem, point, free), PER_UNIT);
    if (centred.status() != Status.OPTIMAL) {
      return answer;
    }
    double[] values = centred.point();
    for (int k = 0; k < free.length; k++) {
      point[free[k]] = values[k];
    }
    double limit = ResidualChecker.limit(CheckedSolver.NORMAL);
    boolean asGood =
        ResidualChecker.worstViolation(problem, point).residual() <= limit
            && problem.objective().valueAt(point)
                <= answer.objective() + limit * Math.max(1, Math.abs(answer.objective()));
    return asGood ? answer.withPoint(point, answer.objective()) : answer;
  }

  /** Leaves out those that one row holds there, as when a load must charge at full power. */
  private static BitSet atBoundsByChoice(Problem problem, double[] point) {
    BitSet atBounds = new BitSet();
    for (int j = 0; j < point.length; j++) {
      if (problem.lower(j) < problem.upper(j)
          && (point[j] <= problem.lower(j) || point[j] >= problem.upper(j))) {
        atBounds.set(j);
      }
    }
    for (int i = problem.rows().size() - 1; i >= 0 && !atBounds.isEmpty(); i--) {
      Row row = problem.rows().get(i);
      Expression terms = row.terms();
      if ((isExtreme(1, terms, problem, point) && terms.valueAt(point) <= row.lower() + ROUNDING)
          || (isExtreme(-1, terms, problem, point)
              && terms.valueAt(point) >= row.upper() - ROUNDING)) {
        IntStream.range(0, terms.size()).map(terms::variable).forEach(atBounds::clear);
      }
    }
    return atBounds;
  }

  /** Whether {@code sign · terms} is as high at the point as the bounds allow. */
  private static boolean isExtreme(int sign, Expression terms, Problem problem, double[] point) {
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.variable(k);
      if (point[j] != (sign * terms.coefficient(k) > 0 ? problem.upper(j) : problem.lower(j))) {
        return false;
      }
    }
    return true;
  }

  /**
   * In the free variables alone, with the limits moved by the point's own rounding, so that it is
   * feasible.
   */
  private static Problem around(Problem original, double[] point, int[] free) {
    ProblemBuilder problem = new ProblemBuilder();
    Expression[] stands = new Expression[point.length];
    for (int j : free) {
      stands[j] =
          problem.variable(
              Math.min(point[j], original.lower(j)), Math.max(point[j], original.upper(j)));
    }
    for (Row row : original.rows()) {
      Expression terms = substitute(row.terms(), stands, point);
      if (terms.size() > 0) {
        double value = row.terms().valueAt(point);
        problem.require(
            row.lower() == row.upper()
                ? terms.equalTo(value)
                : terms.between(Math.min(value, row.lower()), Math.max(value, row.upper())));
      }
    }
    // Stage 2's squares are all of the network's variables.
    problem.addToObjective(substitute(original.objective().linear(), stands, point));
    return problem.build();
  }

  private static Expression substitute(Expression terms, Expression[] stands, double[] point) {
    Expression result = Expression.ZERO;
    double held = terms.constant();
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.variable(k);
      if (stands[j] == null) {
        held += terms.coefficient(k) * point[j];
      } else {
        result = result.plus(terms.coefficient(k), stands[j]);
      }
    }
    return result.plus(held);
  }
}
