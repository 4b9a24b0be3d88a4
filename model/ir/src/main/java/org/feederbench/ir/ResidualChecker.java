package org.feederbench.ir;

import java.util.List;
import java.util.Locale;
import org.feederbench.internal.ir.packed.PackedCones;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.internal.ir.packed.PackedTerms;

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
    Worst worst = new Worst();
    noteVariables(problem, point, worst);
    PackedRows rows = PackedRows.of(problem);
    for (int i = 0; i < rows.count(); i++) {
      worst.note(violation(rows, i, point), "row", i);
    }
    PackedCones cones = PackedCones.of(problem);
    for (int c = 0; c < cones.count(); c++) {
      worst.note(violation(cones, c, point), "cone", c);
    }
    return new Violation(
        worst.residual, worst.index < 0 ? "nothing" : worst.kind + " " + worst.index);
  }

  private static final class Worst {
    double residual;
    String kind = "";
    int index = -1;

    void note(double violation, String itsKind, int itsIndex) {
      if (!(violation <= residual) && residual < Double.POSITIVE_INFINITY) {
        residual = Double.isNaN(violation) ? Double.POSITIVE_INFINITY : violation;
        kind = itsKind;
        index = itsIndex;
      }
    }
  }

  private static void noteVariables(Problem problem, double[] point, Worst worst) {
    for (int j = 0; j < point.length; j++) {
      double below = problem.lower(j) - point[j];
      double above = point[j] - problem.upper(j);
      if (!(below <= 0 && above <= 0)) {
        worst.note(
            Math.max(below, above) / Math.max(1, Math.abs(point[j])), "the bound of variable", j);
      }
      if (problem.isInteger(j)) {
        worst.note(Math.abs(point[j] - Math.rint(point[j])), "integer variable", j);
      }
    }
  }

  private static double violation(PackedRows rows, int i, double[] point) {
    PackedTerms terms = rows.terms;
    double largest = 1;
    double value = 0;
    for (int k = terms.start(i); k < terms.end(i); k++) {
      double term = terms.coefficient(k) * point[terms.variable(k)];
      value += term;
      largest = Math.abs(term) > largest ? Math.abs(term) : largest;
    }
    return Math.max(rows.lower(i) - value, value - rows.upper(i)) / largest;
  }

  private static double violation(PackedCones cones, int c, double[] point) {
    double squares = 0;
    for (int k = cones.tail(c); k < cones.end(c); k++) {
      double value = cones.entries.valueAt(k, point);
      squares += value * value;
    }
    double a = cones.entries.valueAt(cones.start(c), point);
    return cones.isRotated(c)
        ? outsideRotated(a, cones.entries.valueAt(cones.start(c) + 1, point), squares)
        : outsidePlain(a, squares);
  }

  /** How far the point is outside one cone; negative inside it. */
  public static double violation(Cone cone, double[] point) {
    List<Expression> entries = cone.entries();
    double squares = 0;
    for (int k = cone.sides(); k < entries.size(); k++) {
      double value = entries.get(k).valueAt(point);
      squares += value * value;
    }
    double a = entries.get(0).valueAt(point);
    return cone.isRotated()
        ? outsideRotated(a, entries.get(1).valueAt(point), squares)
        : outsidePlain(a, squares);
  }

  private static double outsidePlain(double t, double squares) {
    double norm = Math.sqrt(squares);
    return (norm - t) / Math.max(1, norm);
  }

  /** ‖((a − b) / 2, w)‖ − (a + b) / 2, in a form that doesn't cancel when a is far above b. */
  private static double outsideRotated(double a, double b, double squares) {
    double norm = Math.sqrt(squares);
    double radius = Math.sqrt((a - b) * (a - b) / 4 + squares);
    radius = Double.isInfinite(radius) ? Math.hypot((a - b) / 2, norm) : radius;
    double mean = (a + b) / 2;
    double excess = mean > 0 ? (squares - a * b) / (radius + mean) : radius - mean;
    return excess / Math.max(1, norm);
  }
}
