package org.feederbench.internal.bridges;

import java.util.List;
import org.feederbench.internal.ir.SumOfSquares;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/** The directions in which a problem's points can move without end. */
final class Recession {
  /** A ray of unit size must gain this much to count as more than rounding. */
  private static final double GAIN = 1e-5;

  private Recession() {}

  /** Finds the direction, no entry above 1, along which the objective improves fastest. */
  static Problem of(Problem original) {
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < original.variableCount(); j++) {
      problem.variable(
          Double.isFinite(original.lower(j)) ? 0 : -1, Double.isFinite(original.upper(j)) ? 0 : 1);
    }
    for (Row row : original.rows()) {
      problem.require(
          row.terms()
              .between(
                  Double.isFinite(row.lower()) ? 0 : row.lower(),
                  Double.isFinite(row.upper()) ? 0 : row.upper()));
    }
    for (Cone cone : original.cones()) {
      problem.require(
          Cone.of(cone.isRotated(), cone.entries().stream().map(Recession::terms).toList()));
    }
    SumOfSquares.ofObjective(original)
        .orElse(List.of())
        .forEach(square -> problem.require(square.equalTo(0)));
    problem.addToObjective(
        terms(original.objective().linear()).times(original.objective().isMaximised() ? -1 : 1));
    return problem.build();
  }

  /** Whether an answer to {@link #of} is a ray along which the objective improves. */
  static boolean improves(Solution ray) {
    return ray.status() == Status.OPTIMAL && ray.objective() < -GAIN;
  }

  private static Expression terms(Expression expression) {
    return expression.plus(-expression.constant());
  }
}
