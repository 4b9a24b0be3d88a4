package org.feederbench.internal.mpc.formulation;

import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;

/** Restates a problem with every bound and inequality eased by one margin. Equations stay. */
public final class Margins {
  private Margins() {}

  /** The problem with this margin, and the same variables. */
  public static Problem widened(Problem original, double margin) {
    if (margin == 0) {
      return original;
    }
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < original.variableCount(); j++) {
      if (original.isInteger(j)) {
        problem.integerVariable(original.lower(j), original.upper(j));
      } else {
        problem.variable(original.lower(j) - margin, original.upper(j) + margin);
      }
    }
    for (Row row : original.rows()) {
      problem.require(
          row.lower() == row.upper()
              ? row
              : row.terms().between(row.lower() - margin, row.upper() + margin));
    }
    original.cones().forEach(problem::require);
    problem.copyObjectiveOf(original);
    return problem.build();
  }

  /** Minimises the margin that a continuous problem needs. It is a new, last variable. */
  public static Problem leastMargin(Problem original) {
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < original.variableCount(); j++) {
      problem.variable();
    }
    Expression margin = problem.variable(0, Double.POSITIVE_INFINITY);
    for (int j = 0; j < original.variableCount(); j++) {
      ease(problem, Expression.ofVariable(j).between(original.lower(j), original.upper(j)), margin);
    }
    for (Row row : original.rows()) {
      if (row.lower() == row.upper()) {
        problem.require(row);
      } else {
        ease(problem, row, margin);
      }
    }
    original.cones().forEach(problem::require);
    problem.addToObjective(margin);
    return problem.build();
  }

  private static void ease(ProblemBuilder problem, Row row, Expression margin) {
    if (Double.isFinite(row.lower())) {
      problem.require(row.terms().plus(margin).atLeast(row.lower()));
    }
    if (Double.isFinite(row.upper())) {
      problem.require(row.terms().minus(margin).atMost(row.upper()));
    }
  }
}
