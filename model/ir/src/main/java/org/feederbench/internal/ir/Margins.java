package org.feederbench.internal.ir;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;

/** Restates a problem with its limits eased by one margin. */
public final class Margins {
  private Margins() {}

  /** The problem with every bound and inequality eased by this margin. Equations and cones stay. */
  public static Problem widened(Problem original, double margin) {
    if (margin == 0) {
      return original;
    }
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < original.variableCount(); j++) {
      double easing = original.isInteger(j) ? 0 : margin;
      problem.variable(
          original.lower(j) - easing, original.upper(j) + easing, original.isInteger(j));
    }
    for (Row row : original.rows()) {
      problem.require(
          row.lower() == row.upper()
              ? row
              : row.terms().between(row.lower() - margin, row.upper() + margin));
    }
    original.cones().forEach(problem::require);
    problem.copyObjectiveOf(original);
    return problem.build().withVariableNames(original::variableName);
  }

  /**
   * Minimises the margin that {@link #widened} needs, as a new, last variable. Ignores integrality.
   */
  public static Problem leastMargin(Problem original) {
    return elastic(original, false);
  }

  /** The same with equations and cones eased too, so that there is always an optimum. */
  public static Problem leastViolation(Problem original) {
    return elastic(original, true);
  }

  /**
   * Where {@link #leastViolation} is above 0, its multipliers are a Farkas ray of the original. So
   * are those of {@link #leastMargin}, which doesn't ease everything.
   */
  public static Multipliers farkasRay(Problem original, Multipliers elastic, boolean everything) {
    int next = 0;
    for (int j = 0; j < original.variableCount(); j++) {
      next += limits(original.lower(j), original.upper(j));
    }
    double[] eased = elastic.rows();
    double[] y = new double[original.rows().size()];
    for (int i = 0; i < y.length; i++) {
      Row row = original.rows().get(i);
      int count = row.lower() == row.upper() && !everything ? 1 : limits(row.lower(), row.upper());
      for (int k = 0; k < count && next < eased.length; k++) {
        y[i] += eased[next++];
      }
    }
    return Multipliers.ofInfeasibility(y, elastic.cones());
  }

  private static int limits(double lower, double upper) {
    return (Double.isFinite(lower) ? 1 : 0) + (Double.isFinite(upper) ? 1 : 0);
  }

  private static Problem elastic(Problem original, boolean everything) {
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < original.variableCount(); j++) {
      problem.variable();
    }
    Expression margin = problem.variable(0, Double.POSITIVE_INFINITY);
    for (int j = 0; j < original.variableCount(); j++) {
      ease(problem, Expression.ofVariable(j).between(original.lower(j), original.upper(j)), margin);
    }
    for (Row row : original.rows()) {
      if (row.lower() == row.upper() && !everything) {
        problem.require(row);
      } else {
        ease(problem, row, margin);
      }
    }
    for (Cone cone : original.cones()) {
      List<Expression> entries = new ArrayList<>(cone.entries());
      for (int side = 0; everything && side < cone.sides(); side++) {
        entries.set(side, entries.get(side).plus(margin));
      }
      problem.require(Cone.of(cone.isRotated(), entries));
    }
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
