package org.feederbench.internal.ir;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Objective;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;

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
  public static Optional<String> plainContradiction(Problem problem, double tolerance) {
    for (int j = 0; j < problem.variableCount(); j++) {
      if (problem.lower(j) > problem.upper(j) + tolerance) {
        return Optional.of("the bounds of variable " + j + " cross");
      }
    }
    for (int i = 0; i < problem.rows().size(); i++) {
      Row row = problem.rows().get(i);
      if (row.lower() > row.upper() + tolerance
          || (row.terms().size() == 0 && Math.max(row.lower(), -row.upper()) > tolerance)) {
        return Optional.of("row " + i + " can't hold");
      }
    }
    return Optional.empty();
  }

  /**
   * An answer to a restated problem, without the variables that were added and with the true
   * objective.
   */
  public static Solution answerTo(Problem original, Solution restated) {
    if (!restated.hasPoint()) {
      return restated;
    }
    double[] point = Arrays.copyOf(restated.point(), original.variableCount());
    return restated.withPoint(point, original.objective().valueAt(point));
  }

  /** True if a linear objective can't be unbounded, whatever the rows. */
  public static boolean boundsLimitTheObjective(Problem problem) {
    Expression objective = problem.objective().linear();
    return IntStream.range(0, objective.size())
        .map(objective::variable)
        .allMatch(j -> Double.isFinite(problem.upper(j) - problem.lower(j)));
  }
}
