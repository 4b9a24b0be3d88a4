package org.feederbench.internal.checks;

import static org.feederbench.ir.Cone.plainCone;
import static org.feederbench.ir.Cone.rotatedCone;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/** Everything that the IR can say, on problems whose optimum is known by hand. */
final class ModellingChecks extends Trial {
  ModellingChecks(Solver backend, SolveOptions options) {
    super(backend, options);
  }

  @Check
  void maximisesALinearProgramWithAConstant() {
    Expression x = problem.variable(0, 4);
    Expression y = problem.variable(0, INFINITY);
    problem.require(y.times(2).atMost(12));
    problem.require(x.times(3).plus(2, y).atMost(18));
    problem.addToObjective(x.times(3).plus(5, y).plus(100));
    problem.maximise();
    assertOptimum(136, 2, 6);
  }

  @Check
  void takesMissingBoundsAndEveryKindOfRow() {
    Expression free = problem.variable();
    Expression below = problem.variable(-INFINITY, -2);
    Expression above = problem.variable(-7, INFINITY);
    problem.require(free.plus(below).equalTo(-10));
    problem.require(above.minus(free).between(3, 50));
    problem.require(above.plus(below).atLeast(-100));
    problem.require(free.plus(above).between(-INFINITY, INFINITY));
    problem.addToObjective(above.minus(below));
    assertOptimum(-3, -8, -2, -5);
  }

  @Check
  void takesFixedVariablesInRowsConesAndTheObjective() {
    Expression fixed = problem.variable(3, 3);
    Expression x = problem.variable();
    Expression t = problem.variable();
    problem.require(x.minus(fixed).atLeast(1));
    problem.require(plainCone(t, fixed, x));
    problem.addToObjective(t.plus(fixed));
    problem.addSquareToObjective(1, x.minus(fixed));
    assertOptimum(9, 3, 4, 5);
  }

  @Check
  void sumsRepeatedAndUnsortedTerms() {
    Expression x = problem.variable(0, 10);
    Expression y = problem.variable(0, 10);
    problem.require(Expression.sum(List.of(y, x, y, x.times(-1), x, y)).atLeast(6));
    problem.addToObjective(y);
    problem.addToObjective(x.plus(y));
    assertOptimum(4, 0, 2);
  }

  @Check
  void takesEmptyAndRepeatedRowsAndUnusedVariables() {
    Expression x = problem.variable(0, 5);
    Expression y = problem.variable(0, 5);
    problem.variable();
    problem.require(Expression.ZERO.between(-1, 1));
    problem.require(x.minus(x).equalTo(0));
    problem.require(x.plus(y).equalTo(3));
    problem.require(x.plus(y).equalTo(3));
    problem.addToObjective(x.plus(2, y));
    assertOptimum(3, 3, 0);
  }

  @Check
  void solvesAProblemWithNoVariables() {
    problem.addToObjective(Expression.of(7));
    assertOptimum(7);
  }

  @Check
  void solvesAProblemWithNoConstraints() {
    problem.addSquareToObjective(2, problem.variable().plus(-3));
    assertOptimum(0, 3);
  }

  @Check
  void findsAPointWhenThereIsNoObjective() {
    Expression x = problem.variable(1, INFINITY);
    problem.require(plainCone(Expression.of(2), x, problem.variable(1, INFINITY)));
    assertOptimum(0);
  }

  @Check
  void solvesAPlainConeOfAffineExpressions() {
    Expression x = problem.variable();
    Expression y = problem.variable();
    problem.require(plainCone(Expression.of(5), x.plus(-1), y.plus(2)));
    problem.addToObjective(x.times(3).plus(4, y));
    assertOptimum(-30, -2, -6);
  }

  @Check
  void takesARotatedConeWithoutAFactorOfTwo() {
    Expression a = problem.variable();
    Expression b = problem.variable();
    problem.require(rotatedCone(a, b, Expression.of(3), Expression.of(4)));
    problem.addToObjective(a.plus(4, b));
    assertOptimum(20, 10, 2.5);
  }

  @Check
  void keepsTheSidesOfTheSmallestConesNonNegative() {
    Expression a = problem.variable();
    Expression b = problem.variable();
    Expression t = problem.variable();
    problem.require(rotatedCone(a, b.plus(-1)));
    problem.require(plainCone(t.plus(-2)));
    problem.addToObjective(a.plus(b).plus(t));
    assertOptimum(3, 0, 1, 2);
  }

  @Check
  void solvesALargeCone() {
    List<Expression> entries = new ArrayList<>(List.of(problem.variable()));
    for (int i = 0; i < 100; i++) {
      entries.add(problem.variable(1, 2));
    }
    problem.require(Cone.of(false, entries));
    problem.addToObjective(entries.get(0));
    assertOptimum(10);
  }

  @Check
  void takesCrossTermsInTheObjective() {
    Expression x = problem.variable();
    Expression y = problem.variable(-INFINITY, 1);
    problem.addSquareToObjective(1, x);
    problem.addSquareToObjective(1, y);
    problem.addProductToObjective(1, y, x);
    problem.addToObjective(y.times(-6));
    assertOptimum(-5.25, -0.5, 1);
  }

  @Check
  void maximisesASingularConcaveObjective() {
    Expression x = problem.variable(0, 10);
    Expression y = problem.variable(0, 1);
    problem.addSquareToObjective(-1, x.minus(y));
    problem.addToObjective(x.times(2));
    problem.maximise();
    assertOptimum(3, 2, 1);
  }

  @Check
  void solvesAKnapsack() {
    double[] weights = {12, 7, 11, 8, 9};
    double[] values = {24, 13, 23, 15, 16};
    Expression load = Expression.ZERO;
    for (int i = 0; i < weights.length; i++) {
      Expression taken = problem.integerVariable(0, 1);
      load = load.plus(weights[i], taken);
      problem.addToObjective(taken.times(values[i]));
    }
    problem.require(load.atMost(26));
    problem.maximise();
    assertOptimum(51, 0, 1, 1, 1, 0);
  }

  @Check
  void solvesForUnboundedIntegersInACone() {
    Expression x = problem.integerVariable(-INFINITY, INFINITY);
    Expression y = problem.integerVariable(-0.5, INFINITY);
    problem.require(plainCone(Expression.of(3.5), x, y));
    problem.addToObjective(x.times(1.1).minus(0.3, y));
    assertOptimum(-3.6, -3, 1);
  }

  @Check
  void solvesForIntegersWithAQuadraticObjective() {
    Expression x = problem.integerVariable(-10, 10);
    Expression y = problem.variable();
    problem.addSquareToObjective(1, x.plus(-2.6));
    problem.addSquareToObjective(1, y.minus(x));
    assertOptimum(0.16, 3, 3);
  }
}
