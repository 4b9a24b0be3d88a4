package org.feederbench.internal.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Objective;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/** Parts of restating one problem as another, whose first variables are the same. */
public final class Problems {
  private Problems() {}

  /**
   * A builder with the problem's variables and rows; its cones and objective are up to the caller.
   */
  public static ProblemBuilder variablesAndRowsOf(Problem original) {
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < original.variableCount(); j++) {
      problem.variable(original.lower(j), original.upper(j), original.isInteger(j));
    }
    original.rows().forEach(problem::require);
    return problem;
  }

  public static Problem withoutObjective(Problem original) {
    ProblemBuilder problem = variablesAndRowsOf(original);
    original.cones().forEach(problem::require);
    return problem.build();
  }

  public static Problem withObjectiveTimes(double factor, Problem original) {
    if (factor == 1) {
      return original;
    }
    ProblemBuilder problem = variablesAndRowsOf(original);
    original.cones().forEach(problem::require);
    Objective objective = original.objective();
    problem.addToObjective(objective.linear().times(factor));
    for (int j = 0; objective.isQuadratic() && j < original.variableCount(); j++) {
      problem.addProductToObjective(factor, Expression.ofVariable(j), objective.quadraticRow(j));
    }
    if (objective.isMaximised()) {
      problem.maximise();
    }
    return problem.build();
  }

  /** Crossed limits or an empty row that can't hold, which libraries take as errors or overlook. */
  public static Optional<Solution> plainContradiction(Problem problem, double tolerance) {
    for (int j = 0; j < problem.variableCount(); j++) {
      if (problem.lower(j) > problem.upper(j) + tolerance) {
        return Optional.of(infeasibleBy(problem, "the bounds of variable " + j + " cross", -1, 0));
      }
    }
    for (int i = 0; i < problem.rows().size(); i++) {
      Row row = problem.rows().get(i);
      if (row.lower() > row.upper() + tolerance
          || (row.terms().size() == 0 && Math.max(row.lower(), -row.upper()) > tolerance)) {
        return Optional.of(
            infeasibleBy(problem, "row " + i + " can't hold", i, row.lower() > 0 ? 1 : -1));
      }
    }
    return Optional.empty();
  }

  /**
   * "Infeasible", with a Farkas ray in one row; or in none, if the row is −1, where bounds cross.
   */
  public static Solution infeasibleBy(Problem problem, String reason, int row, double multiplier) {
    double[] y = new double[problem.rows().size()];
    if (row >= 0) {
      y[row] = multiplier;
    }
    return Solution.withoutPoint(Status.INFEASIBLE, reason)
        .withCertificate(Multipliers.ofInfeasibility(y, new double[coneEntries(problem)]));
  }

  /** The same set; a rotated cone has its a divided by the balance, and its b multiplied. */
  public static Cone balanced(Cone cone, double balance) {
    if (!cone.isRotated() || balance == 1) {
      return cone;
    }
    List<Expression> entries = new ArrayList<>(cone.entries());
    entries.set(0, entries.get(0).times(1 / balance));
    entries.set(1, entries.get(1).times(balance));
    return Cone.of(true, entries);
  }

  /** The number of entries in all the cones. */
  public static int coneEntries(Problem problem) {
    return problem.cones().stream().mapToInt(cone -> cone.entries().size()).sum();
  }

  /**
   * An answer to a restated problem, with the true objective, and without the variables, rows and
   * cones that were added after the original's.
   */
  public static Solution answerTo(Problem original, Solution restated) {
    Solution answer = Certificates.restricted(original, restated);
    if (!answer.hasPoint()) {
      return answer;
    }
    double[] point = Arrays.copyOf(answer.point(), original.variableCount());
    return answer.withPoint(point, original.objective().valueAt(point));
  }

  /** True if a linear objective can't be unbounded, whatever the rows. */
  public static boolean boundsLimitTheObjective(Problem problem) {
    Expression objective = problem.objective().linear();
    return IntStream.range(0, objective.size())
        .map(objective::variable)
        .allMatch(j -> Double.isFinite(problem.upper(j) - problem.lower(j)));
  }
}
