package org.feederbench.internal.ir.scaling;

import java.util.Arrays;
import java.util.Optional;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/**
 * How large each variable, row, cone and the objective is likely to be, as a power of two. The
 * sizes bring the problem's coefficients, limits and costs as near 1 as they can be, in the
 * least-squares sense of Curtis and Reid. Restating a problem in other units restates its sizes
 * with it.
 */
public final class NaturalSizes {
  /** A limit that allows 0 says less of a size than one that forces a value does. */
  private static final double LOOSE_LIMIT = 0.25;

  /** Costs settle only what the constraints leave open. */
  private static final double COST = 0.1;

  private static final double KNOWN_VALUE = 4;
  private static final int MOST_DOUBLINGS = 200;

  private final int firstRow;
  private final int firstCone;
  private final int objective;

  /**
   * For the variables, the rows, two for each cone (its w, and its a over its w), the objective.
   */
  private final double[] sizes;

  private NaturalSizes(Problem problem, Optional<double[]> point, boolean fitted) {
    firstRow = problem.variableCount();
    firstCone = firstRow + problem.rows().size();
    objective = firstCone + 2 * problem.cones().size();
    sizes = new double[objective + 1];
    if (fitted) {
      LogFit fit = new LogFit(sizes.length);
      observeLimits(problem, fit);
      observeCones(problem, fit);
      observeObjective(problem, fit);
      point.ifPresent(values -> observePoint(values, fit));
      double[] logs = fit.solve();
      Arrays.setAll(sizes, unknown -> powerOfTwo(logs[unknown]));
    } else {
      Arrays.fill(sizes, 1);
    }
  }

  public static NaturalSizes of(Problem problem) {
    return new NaturalSizes(problem, Optional.empty(), true);
  }

  /** The same, knowing that the optimum is somewhere near this point. */
  public static NaturalSizes near(Problem problem, double[] point) {
    return new NaturalSizes(problem, Optional.of(point), true);
  }

  /** All 1: the units that the problem is stated in. */
  public static NaturalSizes asStated(Problem problem) {
    return new NaturalSizes(problem, Optional.empty(), false);
  }

  public double variable(int index) {
    return sizes[index];
  }

  public double row(int index) {
    return sizes[firstRow + index];
  }

  /** That of a plain cone's entries, or of a rotated one's w. */
  public double cone(int index) {
    return sizes[firstCone + 2 * index];
  }

  /** A rotated cone's a is this times its w, and its w is this times its b. */
  public double balance(int index) {
    return sizes[firstCone + 2 * index + 1];
  }

  public double objective() {
    return sizes[objective];
  }

  /** That of an expression's largest term. */
  public double of(Expression expression) {
    double size = Math.abs(expression.constant());
    for (int k = 0; k < expression.size(); k++) {
      size = Math.max(size, Math.abs(expression.coefficient(k)) * variable(expression.variable(k)));
    }
    return size;
  }

  private static double powerOfTwo(double log) {
    return Math.scalb(
        1.0, (int) Math.rint(Math.max(-MOST_DOUBLINGS, Math.min(MOST_DOUBLINGS, log))));
  }

  private void observeLimits(Problem problem, LogFit fit) {
    for (int j = 0; j < firstRow; j++) {
      observeRange(j, problem.lower(j), problem.upper(j), fit);
    }
    for (int i = 0; i < firstCone - firstRow; i++) {
      Row row = problem.rows().get(i);
      observeRange(firstRow + i, row.lower(), row.upper(), fit);
      for (int k = 0; k < row.terms().size(); k++) {
        fit.term(firstRow + i, 1)
            .term(row.terms().variable(k), -1)
            .is(row.terms().coefficient(k), LogFit.Kind.AT_LEAST, 1);
      }
    }
  }

  private static void observeRange(int unknown, double lower, double upper, LogFit fit) {
    if (lower > 0 || upper < 0) {
      fit.term(unknown, 1).is(lower > 0 ? lower : upper, LogFit.Kind.AT_LEAST, 1);
    } else {
      double widest =
          Math.max(Double.isFinite(lower) ? -lower : 0, Double.isFinite(upper) ? upper : 0);
      fit.term(unknown, 1).is(widest, LogFit.Kind.AT_MOST, LOOSE_LIMIT);
    }
  }

  private void observeCones(Problem problem, LogFit fit) {
    for (int c = 0; c < problem.cones().size(); c++) {
      Cone cone = problem.cones().get(c);
      int w = firstCone + 2 * c;
      for (int e = 0; e < cone.entries().size(); e++) {
        Expression entry = cone.entries().get(e);
        int side = !cone.isRotated() || e >= 2 ? 0 : e == 0 ? 1 : -1;
        fit.term(w, 1)
            .term(w + 1, side)
            .is(entry.constant(), entry.size() == 0 ? LogFit.Kind.EXACT : LogFit.Kind.AT_LEAST, 1);
        for (int k = 0; k < entry.size(); k++) {
          fit.term(w, 1)
              .term(w + 1, side)
              .term(entry.variable(k), -1)
              .is(entry.coefficient(k), LogFit.Kind.AT_LEAST, 1);
        }
      }
    }
  }

  private void observeObjective(Problem problem, LogFit fit) {
    Expression linear = problem.objective().linear();
    for (int k = 0; k < linear.size(); k++) {
      fit.term(objective, 1)
          .term(linear.variable(k), -1)
          .is(linear.coefficient(k), LogFit.Kind.AT_LEAST, COST);
    }
    for (int j = 0; problem.objective().isQuadratic() && j < firstRow; j++) {
      Expression row = problem.objective().quadraticRow(j);
      if (row.size() > 0 && row.variable(0) == j) {
        fit.term(objective, 1).term(j, -2).is(row.coefficient(0), LogFit.Kind.AT_LEAST, COST);
      }
    }
  }

  private static void observePoint(double[] point, LogFit fit) {
    for (int j = 0; j < point.length; j++) {
      fit.term(j, 1).is(point[j], LogFit.Kind.AT_LEAST, KNOWN_VALUE);
    }
  }
}
