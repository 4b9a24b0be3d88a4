package org.feederbench.internal.ir.proof;

import org.feederbench.ir.Branching;
import org.feederbench.ir.Problem;

/** The bounds on the variables in one part of a branch-and-bound tree. */
public final class Box {
  /** Limits that cross by less than this share of themselves were meant to be equal. */
  private static final double ROUNDING = 1e-12;

  /** An integer's bound this near a whole number counts as that number. */
  private static final double NEARLY_WHOLE = 1e-9;

  final double[] lower;
  final double[] upper;

  private Box(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** The problem's own bounds, those of its integers rounded inward. */
  public static Box of(Problem problem) {
    Box box = new Box(new double[problem.variableCount()], new double[problem.variableCount()]);
    for (int j = 0; j < box.lower.length; j++) {
      boolean whole = problem.isInteger(j);
      box.lower[j] = whole ? Math.ceil(problem.lower(j) - NEARLY_WHOLE) : problem.lower(j);
      box.upper[j] = whole ? Math.floor(problem.upper(j) + NEARLY_WHOLE) : problem.upper(j);
    }
    return box;
  }

  Box down(Branching node) {
    double[] limits = upper.clone();
    limits[node.variable()] = Math.min(limits[node.variable()], (double) node.split());
    return new Box(lower, limits);
  }

  Box up(Branching node) {
    double[] limits = lower.clone();
    limits[node.variable()] = Math.max(limits[node.variable()], node.split() + 1.0);
    return new Box(limits, upper);
  }

  /** The problem with these bounds. */
  public Problem restrict(Problem problem) {
    return problem.withBounds(lower, upper);
  }

  boolean isEmpty() {
    for (int j = 0; j < lower.length; j++) {
      if (cross(lower[j], upper[j])) {
        return true;
      }
    }
    return false;
  }

  static boolean cross(double lower, double upper) {
    return lower > upper && lower - upper > ROUNDING * Math.abs(lower);
  }

  double nearest(int variable, double value) {
    return Math.max(lower[variable], Math.min(upper[variable], value));
  }
}
