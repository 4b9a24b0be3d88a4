package org.feederbench.internal.ir.random;

import java.util.Random;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/**
 * Chooses a point and a direction, and then a linear program that improves along it without end.
 */
final class PlantedRay {
  private PlantedRay() {}

  static KnownProblem of(Random random) {
    WholeNumbers whole = new WholeNumbers(random);
    double[] point = whole.point(1 + whole.positive(7), 5);
    double[] direction = whole.point(point.length, 2);
    direction[0] = 1;
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < point.length; j++) {
      problem.variable(
          limit(whole, point[j], direction[j], -1), limit(whole, point[j], direction[j], 1));
    }
    for (int rows = whole.positive(point.length); rows > 0; rows--) {
      Expression terms = whole.terms(point.length);
      double value = terms.valueAt(point);
      double slope = terms.valueAt(direction);
      problem.require(terms.between(limit(whole, value, slope, -1), limit(whole, value, slope, 1)));
    }
    Expression cost = whole.terms(point.length);
    cost = cost.minus(cost.valueAt(direction) + whole.positive(3), Expression.ofVariable(0));
    problem.addToObjective(cost);
    return new KnownProblem(
        problem.build(),
        Solution.at(Status.UNBOUNDED, point, cost.valueAt(point))
            .withCertificate(ImprovingRay.along(direction)),
        1);
  }

  /** There is none on the side towards which the ray moves. */
  private static double limit(WholeNumbers whole, double value, double slope, int side) {
    return slope * side > 0
        ? side * Double.POSITIVE_INFINITY
        : value + side * (whole.positive(3) - 1.0);
  }
}
