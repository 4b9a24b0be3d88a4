package org.feederbench.internal.bridges;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.SumOfSquares;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.ProofChecker;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** The directions in which a problem's points can move without end. */
final class Recession {

  private Recession() {}

  /**
   * False if the variables' bounds alone keep the objective's linear part from improving without
   * end.
   */
  static boolean isPossible(Problem problem) {
    Expression linear = problem.objective().linear();
    return IntStream.range(0, linear.size())
        .anyMatch(
            k ->
                Double.isInfinite(
                    (linear.coefficient(k) > 0) == problem.objective().isMaximised()
                        ? problem.upper(linear.variable(k))
                        : problem.lower(linear.variable(k))));
  }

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

  /** The verdict, if an answer to {@link #of} is an improving ray that passes the checker. */
  static Optional<Solution> ray(Problem original, Solution direction, SolveOptions options) {
    if (!direction.hasPoint() || !(direction.objective() < 0)) {
      return Optional.empty();
    }
    return Optional.of(
            Solution.withoutPoint(
                    Status.INFEASIBLE_OR_UNBOUNDED, "the objective improves along a ray")
                .withCertificate(ImprovingRay.along(direction.point())))
        .filter(answer -> ProofChecker.check(original, answer, options).holds());
  }

  private static Expression terms(Expression expression) {
    return expression.plus(-expression.constant());
  }
}
