package org.feederbench.ir;

import java.util.List;
import java.util.Locale;

/**
 * Judges an answer on the original problem. No backend may use this class, so a slip in a solver's
 * translation or scaling can't hide itself here.
 *
 * <p>A violation is absolute where the quantities in the constraint are under 1, and relative to
 * the largest of them otherwise.
 */
public final class ResidualChecker {
  // Solvers measure residuals on their own scaled forms, which differ from ours by a small factor.
  private static final double ALLOWANCE = 10;

  private ResidualChecker() {}

  /**
   * The largest violation of any constraint.
   *
   * @param residual its size; infinite for a point that isn't made of finite numbers
   * @param place the constraint, such as {@code row 12}
   */
  public record Violation(double residual, String place) {}

  /** The largest residual that an answer solved with these options may have. */
  public static double limit(SolveOptions options) {
    return ALLOWANCE * options.tolerance();
  }

  /**
   * The answer as it stands, unless it claims to be optimal and its point breaks a constraint or
   * doesn't have the objective claimed: then it is {@link Status#INACCURATE}, with the reason.
   */
  public static Solution checked(Problem problem, Solution answer, SolveOptions options) {
    if (answer.status() != Status.OPTIMAL) {
      return answer;
    }
    if (!answer.hasPoint()) {
      return answer.withStatus(Status.FAILED, "called optimal, but there is no point");
    }
    double[] point = answer.point();
    Violation worst = worstViolation(problem, point);
    if (worst.residual() > limit(options)) {
      return answer.withStatus(
          Status.INACCURATE,
          String.format(
              Locale.ROOT,
              "called optimal, but %s is off by %.2g",
              worst.place(),
              worst.residual()));
    }
    double objective = problem.objective().valueAt(point);
    if (!(Math.abs(answer.objective() - objective)
        <= limit(options) * Math.max(1, Math.abs(objective)))) {
      return answer.withStatus(
          Status.INACCURATE,
          "called optimal at "
              + answer.objective()
              + ", but the point's objective is "
              + objective);
    }
    return answer;
  }

  public static Violation worstViolation(Problem problem, double[] point) {
    if (point.length != problem.variableCount()) {
      return new Violation(Double.POSITIVE_INFINITY, "the number of variables");
    }
    Violation worst = new Violation(0, "nothing");
    for (int j = 0; j < point.length; j++) {
      double outside = Math.max(problem.lower(j) - point[j], point[j] - problem.upper(j));
      if (!(outside <= 0)) {
        worst = worse(worst, outside / Math.max(1, Math.abs(point[j])), "the bound of variable", j);
      }
      if (problem.isInteger(j)) {
        worst = worse(worst, Math.abs(point[j] - Math.rint(point[j])), "integer variable", j);
      }
    }
    for (int i = 0; i < problem.rows().size(); i++) {
      worst = worse(worst, violation(problem.rows().get(i), point), "row", i);
    }
    for (int c = 0; c < problem.cones().size(); c++) {
      worst = worse(worst, violation(problem.cones().get(c), point), "cone", c);
    }
    return worst;
  }

  private static Violation worse(Violation worst, double residual, String kind, int index) {
    double size = Double.isNaN(residual) ? Double.POSITIVE_INFINITY : residual;
    return size > worst.residual() ? new Violation(size, kind + " " + index) : worst;
  }

  private static double violation(Row row, double[] point) {
    Expression terms = row.terms();
    double largest = 1;
    double value = 0;
    for (int k = 0; k < terms.size(); k++) {
      double term = terms.coefficient(k) * point[terms.variable(k)];
      value += term;
      largest = Math.abs(term) > largest ? Math.abs(term) : largest;
    }
    return Math.max(row.lower() - value, value - row.upper()) / largest;
  }

  /** How far the point is outside one cone; negative inside it. */
  public static double violation(Cone cone, double[] point) {
    List<Expression> entries = cone.entries();
    double squares = 0;
    for (int k = cone.sides(); k < entries.size(); k++) {
      double value = entries.get(k).valueAt(point);
      squares += value * value;
    }
    double norm = Math.sqrt(squares);
    double a = entries.get(0).valueAt(point);
    if (!cone.isRotated()) {
      return (norm - a) / Math.max(1, norm);
    }
    // ‖((a − b) / 2, w)‖ − (a + b) / 2, in a form that doesn't cancel when a is far above b.
    double b = entries.get(1).valueAt(point);
    double radius = Math.sqrt((a - b) * (a - b) / 4 + squares);
    radius = Double.isInfinite(radius) ? Math.hypot((a - b) / 2, norm) : radius;
    double mean = (a + b) / 2;
    double excess = mean > 0 ? (squares - a * b) / (radius + mean) : radius - mean;
    return excess / Math.max(1, norm);
  }
}
