package org.feederbench.internal.mpc.control;
import java.util.stream.IntStream;

import java.util.BitSet;
import java.util.List;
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
    BitSet shares = new BitSet();
    shares.set(0, point.length);
    steps.forEach(step -> step.networkAndInverterVariables().forEach(shares::clear));
    // An interior-point solver leaves a share at a bound only if it must, and has centred already.
    if (areAllForced(problem, point, shares)) {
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

  /** Whether each share at a bound is held there by one row, as when a load must charge at full power. */
  private static boolean areAllForced(Problem problem, double[] point, BitSet shares) {
    BitSet atBounds = new BitSet();
    shares.stream()
        .filter(j -> problem.lower(j) < problem.upper(j))
        .filter(j -> point[j] <= problem.lower(j) || point[j] >= problem.upper(j))
        .forEach(atBounds::set);
    for (int i = 0; !atBounds.isEmpty() && i < problem.rows().size(); i++) {
      Row row = problem.rows().get(i);
      Expression terms = row.terms();
      double value = terms.valueAt(point);
      if ((value <= row.lower() + ROUNDING && isExtreme(1, terms, problem, point))
          || (value >= row.upper() - ROUNDING && isExtreme(-1, terms, problem, point))) {
        IntStream.range(0, terms.size()).map(terms::variable).forEach(atBounds::clear);
      }
    }
    return atBounds.isEmpty();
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
