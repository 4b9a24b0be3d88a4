package org.feederbench.internal.checks;

import static org.feederbench.ir.Cone.plainCone;
import static org.feederbench.ir.Cone.rotatedCone;

import java.util.List;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** How a solve ends, and what it makes of the options. */
final class EndingChecks extends Trial {
  EndingChecks(Solver backend, SolveOptions options) {
    super(backend, options);
  }

  @Check
  void provesRowsInfeasible() {
    Expression x = problem.variable();
    Expression y = problem.variable();
    problem.require(x.plus(y).atLeast(2));
    problem.require(x.plus(y).atMost(1));
    problem.addSquareToObjective(1, x);
    assertStatus(Status.INFEASIBLE);
  }

  @Check
  void provesAConeInfeasible() {
    missACone(1);
  }

  @Check
  void provesAConeInfeasibleThatIsBarelyMissed() {
    missACone(1e-4);
  }

  private void missACone(double miss) {
    Expression x = problem.variable();
    Expression y = problem.variable();
    problem.require(plainCone(Expression.of(1), x, y));
    problem.require(x.plus(y).atLeast(Math.sqrt(2) + miss));
    problem.addToObjective(x);
    assertStatus(Status.INFEASIBLE);
  }

  @Check
  void provesAnEmptyRowInfeasible() {
    problem.variable(0, 1);
    problem.require(Expression.ZERO.atLeast(1));
    assertStatus(Status.INFEASIBLE);
  }

  @Check
  void provesCrossedBoundsInfeasible() {
    problem.addToObjective(problem.variable(2, 1));
    assertStatus(Status.INFEASIBLE);
  }

  @Check
  void provesIntegersInfeasibleWhereTheRelaxationIsNot() {
    Expression x = problem.integerVariable(0, 3);
    Expression y = problem.integerVariable(0, 3);
    problem.require(plainCone(Expression.of(0.6), x.plus(-1.5), y.plus(-1.5)));
    assertStatus(Status.INFEASIBLE);
  }

  @Check
  void findsALinearProgramUnbounded() {
    Expression x = problem.variable(0, INFINITY);
    problem.require(x.minus(problem.variable(0, INFINITY)).atMost(1));
    problem.addToObjective(x);
    problem.maximise();
    assertStatus(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @Check
  void doesNotCallAnUnboundedIntegerProgramInfeasible() {
    Expression x = problem.integerVariable(0, INFINITY);
    problem.require(x.minus(problem.variable(0, INFINITY)).atMost(1));
    problem.addToObjective(x.times(-1));
    assertStatus(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @Check
  void findsAConeUnbounded() {
    Expression t = problem.variable();
    Expression x = problem.variable();
    problem.require(plainCone(t, x, Expression.of(1)));
    problem.addToObjective(t.minus(2, x));
    assertStatus(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @Check
  void doesNotCallAnInfeasibleProblemUnbounded() {
    Expression x = problem.variable();
    Expression y = problem.variable();
    problem.require(x.minus(y).atLeast(1));
    problem.require(y.minus(x).atLeast(1));
    problem.addToObjective(x.plus(y));
    assertStatus(Status.INFEASIBLE, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @Check
  void refusesAnObjectiveThatIsNotConvex() {
    Expression x = problem.variable(-1, 1);
    Expression y = problem.variable(-1, 1);
    problem.addSquareToObjective(1, x);
    problem.addSquareToObjective(1, y);
    problem.addProductToObjective(3, x, y);
    assertStatus(Status.UNSUPPORTED);
  }

  @Check
  void neverDropsWhatItLacks() {
    Expression x = problem.integerVariable(0, 9);
    problem.require(plainCone(Expression.of(4.5), x));
    problem.require(rotatedCone(Expression.of(4), Expression.of(3), x));
    problem.addSquareToObjective(1, x.plus(-8));
    Problem built = problem.build();
    boolean able = backend().features().containsAll(built.features());
    requireStatus(backend().solve(built, options()), able ? Status.OPTIMAL : Status.UNSUPPORTED);
    assertOptimum(25, 3);
    require(
        solve().bridges().isEmpty() == able,
        "the answer must name just the bridges that it needed");
  }

  @Check(required = false)
  void reportsTheIterationLimit() {
    requireStatus(
        solve(Conformance.denseProblem(), options().withIterationLimit(1)), Status.ITERATION_LIMIT);
  }

  @Check
  void reportsTheTimeLimit() {
    requireStatus(
        Backends.bridged(backend())
            .solve(Conformance.denseProblem(), options().withTimeLimitSeconds(1e-9)),
        Status.TIME_LIMIT);
  }

  @Check
  void meetsTheToleranceAskedFor() {
    Problem dense = Conformance.denseProblem();
    Solution exact = solve(dense, options());
    requireStatus(exact, Status.OPTIMAL);
    for (double tolerance : List.of(1e-4, 1e-6)) {
      Solution rough = solve(dense, options().withTolerance(tolerance));
      requireStatus(rough, Status.OPTIMAL);
      requireNear(
          "the objective at a tolerance of " + tolerance,
          rough.objective(),
          exact.objective(),
          100 * tolerance * Math.abs(exact.objective()));
    }
  }

  @Check
  void carriesNothingWrongOverInAWarmStart() {
    Solver solver = Backends.bridged(backend());
    // The right-hand side changes, then the objective, the matrix, and at last the pattern.
    for (double[] data :
        new double[][] {
          {5, 1, 1, 1}, {10, 1, 1, 1}, {10, 2, 1, 1}, {10, 2, 4, 1}, {10, 2, 4, 2}, {5, 1, 1, 1}
        }) {
      ProblemBuilder disc = new ProblemBuilder();
      Expression x = disc.variable();
      Expression y = disc.variable();
      Expression sum = disc.variable();
      disc.require(sum.minus(3, x).minus(4, y).equalTo(0));
      for (int copy = 0; copy < data[3]; copy++) {
        disc.require(plainCone(Expression.of(data[0] + copy), x.times(data[2]), y.times(data[2])));
      }
      disc.addToObjective(sum.times(data[1]));
      requireOptimum(
          solveBy(solver, disc.build(), options().withWarmStart(true)),
          -5 * data[0] * data[1] / data[2]);
    }
  }

  @Check(required = false)
  void refusesAnUnknownNativeOption() {
    Solution answer =
        solve(Conformance.denseProblem(), options().withNativeOption("no_such_option", "1"));
    requireStatus(answer, Status.UNSUPPORTED);
    require(answer.message().contains("no_such_option"), "the message must name the option");
  }
}
