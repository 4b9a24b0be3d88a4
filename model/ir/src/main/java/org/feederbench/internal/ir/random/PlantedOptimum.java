package org.feederbench.internal.ir.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/**
 * Chooses a point and its multipliers, and then the constraints and the objective that they solve.
 */
final class PlantedOptimum {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Limits around a value, and a multiplier that suits whichever binds. */
  private record Limits(double lower, double upper, double multiplier) {}

  private final WholeNumbers whole;
  private final ProblemBuilder problem = new ProblemBuilder();
  private final double[] point;
  private final DoubleStream.Builder y = DoubleStream.builder();
  private final DoubleStream.Builder z = DoubleStream.builder();

  /** The objective's gradient at the point. */
  private Expression gradient = Expression.ZERO;

  PlantedOptimum(Random random, int cones, int squares) {
    whole = new WholeNumbers(random);
    point = whole.point(1 + whole.positive(7), 5);
    for (double value : point) {
      Limits limits = around(value);
      gradient = gradient.plus(limits.multiplier, problem.variable(limits.lower, limits.upper));
    }
    for (int rows = whole.positive(point.length); rows > 0; rows--) {
      Expression terms = whole.terms(point.length);
      Limits limits = around(terms.valueAt(point));
      problem.require(terms.between(limits.lower, limits.upper));
      gradient = gradient.plus(limits.multiplier, terms);
      y.add(limits.multiplier);
    }
    for (int c = 0; c < cones; c++) {
      addCone();
    }
    problem.addToObjective(gradient);
    for (int k = 0; k < squares; k++) {
      Expression base = whole.terms(point.length);
      problem.addSquareToObjective(1, base);
      problem.addToObjective(base.times(-2 * base.valueAt(point)));
    }
  }

  private Limits around(double value) {
    return switch (whole.positive(7)) {
      case 1 -> new Limits(value, INFINITY, whole.positive(4));
      case 2 -> new Limits(-INFINITY, value, -whole.positive(4));
      case 3 -> new Limits(value, value + whole.positive(9), whole.positive(4) - 1);
      case 4 -> new Limits(value, value, whole.signed(4));
      case 5 -> new Limits(value - whole.positive(9), value + whole.positive(9), 0);
      case 6 -> new Limits(value - whole.positive(9), INFINITY, 0);
      default -> new Limits(-INFINITY, INFINITY, 0);
    };
  }

  /**
   * On the boundary at (5, 3, 4), or at (1, 4, 2) if it is rotated, or else inside with no price.
   */
  private void addCone() {
    boolean rotated = whole.positive(2) == 1;
    double price = whole.positive(4) - 1;
    double[] values = rotated ? new double[] {1, 4, 2} : new double[] {5, 3, 4};
    double[] dual = rotated ? new double[] {4, 1, -4} : new double[] {5, -3, -4};
    values[0] += price == 0 ? 3 : 0;
    List<Expression> entries = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      Expression terms = whole.terms(point.length);
      entries.add(terms.plus(values[k] - terms.valueAt(point)));
      gradient = gradient.plus(price * dual[k], terms);
      z.add(price * dual[k]);
    }
    problem.require(Cone.of(rotated, entries));
  }

  KnownProblem feasible() {
    Problem built = problem.build();
    return new KnownProblem(
        built,
        Solution.at(Status.OPTIMAL, point, built.objective().valueAt(point))
            .withCertificate(Multipliers.ofOptimum(y.build().toArray(), z.build().toArray())),
        1);
  }

  /** One more row asks for an objective below the optimum. */
  KnownProblem infeasible() {
    problem.require(gradient.atMost(gradient.valueAt(point) - whole.positive(3)));
    y.add(-1);
    return new KnownProblem(
        problem.build(),
        Solution.withoutPoint(Status.INFEASIBLE, "")
            .withCertificate(Multipliers.ofInfeasibility(y.build().toArray(), z.build().toArray())),
        1);
  }
}
