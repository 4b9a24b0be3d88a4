package org.feederbench.ir;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResidualCheckerTest {
  private final Problem problem = problem();

  private static Problem problem() {
    var problem = new ProblemBuilder();
    var x = problem.variable(0, 1);
    problem.integerVariable(0, 5);
    problem.require(problem.variable().plus(x).between(1, 2));
    problem.require(Cone.plainCone(Expression.of(1), problem.variable()));
    problem.require(Cone.rotatedCone(problem.variable(), problem.variable(), problem.variable()));
    problem.addSquareToObjective(4, x);
    return problem.build();
  }

  private static double[] feasiblePoint() {
    return new double[] {0.5, 2, 1, 1, 0.5, 2, 1};
  }

  private Solution claim(double[] point, double objective) {
    return ResidualChecker.checked(
        problem, Solution.at(Status.OPTIMAL, point, objective), SolveOptions.DEFAULT);
  }

  @Test
  void passesAPointOnTheBoundary() {
    assertThat(claim(feasiblePoint(), 1).status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({
    "1, -1, the bound of variable 1",
    "1, 6, the bound of variable 1",
    "1, 2.000001, integer variable 1",
    "2, 0.499999, row 0",
    "2, 1.500001, row 0",
    "3, -1.000001, cone 0",
    "6, 1.000001, cone 1",
    "4, NaN, the bound of variable 4",
    "4, Infinity, the bound of variable 4"
  })
  void namesWhatAPointBreaks(int variable, double value, String place) {
    double[] point = feasiblePoint();
    point[variable] = value;
    Solution answer = claim(point, problem.objective().valueAt(point));
    assertThat(answer.status()).isEqualTo(Status.INACCURATE);
    assertThat(answer.message()).contains(place);
  }

  @ParameterizedTest
  @CsvSource({"-1, -2, 1", "1e7, 0, 100"})
  void aRotatedConeHidesNothingBehindItsSides(double a, double b, double w) {
    assertThat(claim(new double[] {0.5, 2, 1, 1, a, b, w}, 1).message()).contains("cone 1");
  }

  @Test
  void refusesAWrongObjectiveAShortPointAndNoPoint() {
    assertThat(claim(feasiblePoint(), 0.99999).status()).isEqualTo(Status.INACCURATE);
    assertThat(claim(feasiblePoint(), Double.NaN).status()).isEqualTo(Status.INACCURATE);
    assertThat(claim(new double[2], 0).status()).isEqualTo(Status.INACCURATE);
    assertThat(
            ResidualChecker.checked(
                    problem, Solution.withoutPoint(Status.OPTIMAL, ""), SolveOptions.DEFAULT)
                .status())
        .isEqualTo(Status.FAILED);
  }
}
