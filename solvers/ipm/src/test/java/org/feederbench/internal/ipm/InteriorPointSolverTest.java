package org.feederbench.internal.ipm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Random;
import java.util.function.Supplier;
import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InteriorPointSolverTest extends SolverConformance {
  @Override
  protected Solver backend() {
    return new InteriorPointSolver();
  }

  @Test
  void tellsUnboundedFromInfeasibleWhenBothHaveARay() {
    for (double gap : new double[] {-1, 1}) {
      var problem = new ProblemBuilder();
      var x = problem.variable();
      var y = problem.variable();
      problem.require(x.minus(y).atLeast(gap));
      problem.require(y.minus(x).atLeast(gap));
      problem.addToObjective(x.plus(y));
      assertThat(backend().solve(problem.build(), SolveOptions.DEFAULT).status())
          .isEqualTo(gap < 0 ? Status.UNBOUNDED : Status.INFEASIBLE);
    }
  }

  @Test
  void doesNotMistakeADistantOptimumForInfeasibility() {
    var problem = new ProblemBuilder();
    var x = problem.variable(0, Double.POSITIVE_INFINITY);
    var y = problem.variable(0, Double.POSITIVE_INFINITY);
    problem.require(x.plus(y).atLeast(1e10));
    problem.addToObjective(x.plus(2, y));
    assertThat(backend().solve(problem.build(), SolveOptions.DEFAULT).objective())
        .isCloseTo(1e10, withinPercentage(1e-5));
  }

  /** Each problem is built around a point and multipliers that meet the optimality conditions. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void findsPlantedOptimaWhateverTheScaling(double decades) {
    for (int seed = 0; seed < 150; seed++) {
      var random = new Random(seed);
      var problem = new ProblemBuilder();
      var offsets = new ArrayList<Expression>();
      for (int j = 5 + random.nextInt(20); j > 0; j--) {
        double unit = Math.pow(10, decades * (random.nextDouble() - 0.5));
        offsets.add(problem.variable().times(unit).plus(random.nextGaussian()));
      }
      Supplier<Expression> zeroAtOptimum =
          () ->
              Expression.sum(
                  random
                      .ints(3, 0, offsets.size())
                      .mapToObj(j -> offsets.get(j).times(random.nextGaussian()))
                      .toList());
      for (int i = 0; i < offsets.size(); i++) {
        var row = zeroAtOptimum.get();
        double unit = Math.pow(10, decades * (random.nextDouble() - 0.5));
        switch (random.nextInt(5)) {
          case 0 -> {
            problem.require(row.times(unit).equalTo(0));
            problem.addToObjective(row.times(random.nextGaussian()));
          }
          case 1 -> {
            problem.require(row.times(unit).atLeast(0));
            problem.addToObjective(row.times(random.nextDouble()));
          }
          case 2 -> problem.require(row.times(unit).atLeast(-unit));
          case 3 -> problem.addSquareToObjective(random.nextDouble(), row);
          default -> {
            var u = zeroAtOptimum.get();
            var v = zeroAtOptimum.get();
            problem.require(
                Cone.plainCone(
                    row.plus(5).times(unit), u.plus(3).times(unit), v.plus(4).times(unit)));
            problem.addToObjective(row.minus(0.6, u).minus(0.8, v));
          }
        }
      }
      var built = problem.build();
      var answer =
          ResidualChecker.checked(
              built, backend().solve(built, SolveOptions.DEFAULT), SolveOptions.DEFAULT);
      assertThat(answer.status()).as("seed %d: %s", seed, answer).isEqualTo(Status.OPTIMAL);
      assertThat(answer.objective()).as("seed %d", seed).isCloseTo(0, within(1e-6));
    }
  }
}
