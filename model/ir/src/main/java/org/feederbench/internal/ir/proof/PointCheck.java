package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Objective;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;

/**
 * How far a point is from feasible, and how large its objective is, both free of units. The point
 * is first put within its bounds and its integers are rounded; those moves count as violations too.
 */
final class PointCheck {
  /** Terms that cancel are trusted to this share of the allowed error, 1e-12 by default. */
  private static final double CANCELLED = 1e-6;

  /** However large its terms, a row's error is judged against no more than this times its limit. */
  private static final double MOST_OVER_LIMIT = 1e3;

  private final Problem problem;
  private final PackedRows rows;
  private final double[] given;
  private final double[] point;
  private final Sizes sizes;
  private ResidualChecker.Violation worst = new ResidualChecker.Violation(0, "nothing");

  /** Takes finite values, one for each variable. */
  PointCheck(Problem problem, double[] given) {
    this.problem = problem;
    rows = PackedRows.of(problem);
    this.given = given;
    Box box = Box.of(problem);
    point = new double[given.length];
    Arrays.setAll(
        point, j -> box.nearest(j, problem.isInteger(j) ? Math.rint(given[j]) : given[j]));
    sizes = new Sizes(problem, point);
  }

  ResidualChecker.Violation worstViolation() {
    for (int j = 0; j < point.length; j++) {
      double moved = Math.max(Math.abs(given[j] - point[j]), point[j] - problem.upper(j));
      if (problem.isInteger(j)) {
        note(moved, "integer variable", j);
      } else {
        note(moved / sizes.ofVariable(j), "the bound of variable", j);
      }
    }
    for (int i = 0; i < problem.rows().size(); i++) {
      note(rowViolation(i), "row", i);
    }
    for (int c = 0; c < problem.cones().size(); c++) {
      note(coneViolation(c), "cone", c);
    }
    return worst;
  }

  /** The rows that are off by more than this share of their size. */
  int[] rowsOffBy(double limit) {
    return IntStream.range(0, problem.rows().size()).filter(i -> rowViolation(i) > limit).toArray();
  }

  private void note(double violation, String kind, int index) {
    if (!(violation <= worst.residual())) {
      double size = Double.isNaN(violation) ? Double.POSITIVE_INFINITY : violation;
      worst = new ResidualChecker.Violation(size, kind + " " + index);
    }
  }

  private double rowViolation(int i) {
    SplitTerms terms = new SplitTerms(problem, rows.terms, i, point);
    double lower = terms.less(rows.lower(i));
    double upper = terms.less(rows.upper(i));
    double excess = Math.max(lower - terms.value, terms.value - upper) - terms.rounding();
    if (excess <= 0) {
      return 0;
    }
    double limit = Math.abs(terms.value < lower ? lower : upper);
    if (limit <= Math.ulp(terms.largest)) {
      return excess / sizes.ofRow(i);
    }
    // Otherwise a point far enough out would pass for a solution of x − y ≥ 1 and y − x ≥ 1.
    double most = Math.max(MOST_OVER_LIMIT * limit, CANCELLED * terms.largest);
    return excess / Math.min(most, Math.max(limit, terms.largest));
  }

  private double coneViolation(int c) {
    Cone cone = problem.cones().get(c);
    double[] values = cone.entries().stream().mapToDouble(entry -> entry.valueAt(point)).toArray();
    double norm = new ConeSpan(0, values.length, cone.isRotated()).norm(values);
    if (!cone.isRotated()) {
      return norm <= values[0] ? 0 : (norm - values[0]) / sizes.ofCone(c, 0);
    }
    if (values[0] >= 0 && values[1] >= 0 && norm <= Math.sqrt(values[0]) * Math.sqrt(values[1])) {
      return 0;
    }
    double aSize = sizes.ofCone(c, 0);
    double bSize = sizes.ofCone(c, 1);
    if (aSize == 0 || bSize == 0) {
      // One side is the constant 0, so w must vanish.
      double other = aSize == 0 ? values[1] / bSize : values[0] / aSize;
      return Math.max(other < 0 ? -other : 0, norm == 0 ? 0 : norm / sizes.ofCone(c, 2));
    }
    double a = values[0] / aSize;
    double b = values[1] / bSize;
    double w = norm / (Math.sqrt(aSize) * Math.sqrt(bSize));
    return Math.hypot((a - b) / 2, w) - (a + b) / 2;
  }

  /** The objective once the point is within its bounds and whole. */
  double objective() {
    return problem.objective().valueAt(point);
  }

  /**
   * What a gap is relative to: the objective, which a constant may shrink and never enlarge. An
   * optimum of 0 has no size, so it is at least what the objective would be if every variable in it
   * gave as much, at its size, as the one that gives least.
   */
  double objectiveSize() {
    Objective objective = problem.objective();
    double[] atSize = new double[point.length];
    double magnitude = 0;
    Expression linear = objective.linear();
    for (int k = 0; k < linear.size(); k++) {
      int j = linear.variable(k);
      magnitude += Math.abs(linear.coefficient(k) * point[j]);
      atSize[j] = Math.abs(linear.coefficient(k)) * sizeInObjective(j);
    }
    for (int j = 0; objective.isQuadratic() && j < point.length; j++) {
      Expression row = objective.quadraticRow(j);
      for (int k = 0; k < row.size(); k++) {
        magnitude += Math.abs(row.coefficient(k) * point[j] * point[row.variable(k)]);
        if (row.variable(k) == j) {
          atSize[j] += Math.abs(row.coefficient(k)) * sizeInObjective(j) * sizeInObjective(j);
        }
      }
    }
    DoubleSummaryStatistics terms =
        Arrays.stream(atSize).filter(term -> term > 0).summaryStatistics();
    double floor = terms.getCount() == 0 ? 0 : terms.getCount() * terms.getMin();
    double value = objective();
    double size = Math.min(Math.abs(value), Math.abs(value - linear.constant()));
    return Math.max(size, Math.max(CANCELLED * magnitude, Math.min(floor, Double.MAX_VALUE)));
  }

  private double sizeInObjective(int j) {
    if (problem.lower(j) >= problem.upper(j)) {
      return 0;
    }
    return problem.isInteger(j) ? 1 : sizes.ofVariable(j);
  }
}
