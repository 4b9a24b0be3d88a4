package org.feederbench.internal.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feederbench.ir.Cone.plainCone;
import static org.feederbench.ir.Cone.rotatedCone;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The suite that every backend extends: the modelling checks, and how a solve ends. */
public abstract class SolverConformance extends ModellingChecks {
  @Test
  void isFoundByItsName() {
    assertThat(Backends.named(backend().name()).version())
        .isEqualTo(backend().version())
        .isNotBlank();
  }

  @Test
  void provesRowsInfeasible() {
    Expression x = problem.variable();
    Expression y = problem.variable();
    problem.require(x.plus(y).atLeast(2));
    problem.require(x.plus(y).atMost(1));
    problem.addSquareToObjective(1, x);
    assertStatus(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-4})
  void provesAConeInfeasible(double miss) {
    Expression x = problem.variable();
    Expression y = problem.variable();
    problem.require(plainCone(Expression.of(1), x, y));
    problem.require(x.plus(y).atLeast(Math.sqrt(2) + miss));
    problem.addToObjective(x);
    assertStatus(Status.INFEASIBLE);
  }

  @Test
  void provesAnEmptyRowInfeasible() {
    problem.variable(0, 1);
    problem.require(Expression.ZERO.atLeast(1));
    assertStatus(Status.INFEASIBLE);
  }

  @Test
  void provesCrossedBoundsInfeasible() {
    problem.addToObjective(problem.variable(2, 1));
    assertStatus(Status.INFEASIBLE);
  }

  @Test
  void provesIntegersInfeasibleWhereTheRelaxationIsNot() {
    Expression x = problem.integerVariable(0, 3);
    Expression y = problem.integerVariable(0, 3);
    problem.require(plainCone(Expression.of(0.6), x.plus(-1.5), y.plus(-1.5)));
    assertStatus(Status.INFEASIBLE);
  }

  @Test
  void findsALinearProgramUnbounded() {
    Expression x = problem.variable(0, INFINITY);
    problem.require(x.minus(problem.variable(0, INFINITY)).atMost(1));
    problem.addToObjective(x);
    problem.maximise();
    assertStatus(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @Test
  void doesNotCallAnUnboundedIntegerProgramInfeasible() {
    Expression x = problem.integerVariable(0, INFINITY);
    problem.require(x.minus(problem.variable(0, INFINITY)).atMost(1));
    problem.addToObjective(x.times(-1));
    assertStatus(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @Test
  void findsAConeUnbounded() {
    Expression t = problem.variable();
    Expression x = problem.variable();
    problem.require(plainCone(t, x, Expression.of(1)));
    problem.addToObjective(t.minus(2, x));
    assertStatus(Status.UNBOUNDED, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @Test
  void doesNotCallAnInfeasibleProblemUnbounded() {
    Expression x = problem.variable();
    Expression y = problem.variable();
    problem.require(x.minus(y).atLeast(1));
    problem.require(y.minus(x).atLeast(1));
    problem.addToObjective(x.plus(y));
    assertStatus(Status.INFEASIBLE, Status.INFEASIBLE_OR_UNBOUNDED);
  }

  @Test
  void refusesAnObjectiveThatIsNotConvex() {
    Expression x = problem.variable(-1, 1);
    Expression y = problem.variable(-1, 1);
    problem.addSquareToObjective(1, x);
    problem.addSquareToObjective(1, y);
    problem.addProductToObjective(3, x, y);
    assertStatus(Status.UNSUPPORTED);
  }

  @Test
  void neverDropsWhatItLacks() {
    Expression x = problem.integerVariable(0, 9);
    problem.require(plainCone(Expression.of(4.5), x));
    problem.require(rotatedCone(Expression.of(4), Expression.of(3), x));
    problem.addSquareToObjective(1, x.plus(-8));
    Problem built = problem.build();
    boolean able = backend().features().containsAll(built.features());
    assertThat(backend().solve(built, SolveOptions.DEFAULT).status())
        .isEqualTo(able ? Status.OPTIMAL : Status.UNSUPPORTED);
    assertOptimum(25, 3);
    assertThat(solve().bridges().isEmpty()).as("no bridge is named").isEqualTo(able);
  }

  @Test
  void reportsTheIterationLimit() {
    assertThat(solve(denseProblem(), SolveOptions.DEFAULT.withIterationLimit(1)).status())
        .isEqualTo(Status.ITERATION_LIMIT);
  }

  @Test
  void reportsTheTimeLimit() {
    assertThat(solve(denseProblem(), SolveOptions.DEFAULT.withTimeLimitSeconds(1e-9)).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6})
  void meetsTheToleranceAskedFor(double tolerance) {
    Problem dense = denseProblem();
    Solution exact = solve(dense, SolveOptions.DEFAULT);
    Solution rough = solve(dense, SolveOptions.DEFAULT.withTolerance(tolerance));
    assertThat(List.of(exact.status(), rough.status())).containsOnly(Status.OPTIMAL);
    assertThat(rough.objective())
        .isCloseTo(exact.objective(), within(100 * tolerance * Math.abs(exact.objective())));
  }

  @Test
  void refusesAnUnknownNativeOption() {
    Solution answer =
        solve(denseProblem(), SolveOptions.DEFAULT.withNativeOption("no_such_option", "1"));
    assertThat(answer.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(answer.message()).contains("no_such_option");
  }

  @Test
  void printsOnlyWhenAsked() throws IOException, InterruptedException {
    assertThat(ForkedSolve.run(backend(), "once")).isEmpty();
    assertThat(ForkedSolve.run(backend(), "once", verboseOption())).isNotEmpty();
  }

  /** The native option that makes the backend print its log when it is 1. */
  protected String verboseOption() {
    return "verbose";
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void leaksNoNativeMemory() throws IOException, InterruptedException {
    // The smallest workspace of any library for this problem is several times the limit.
    assertThat(Long.parseLong(ForkedSolve.run(backend(), "memory")))
        .as("bytes of growth per solve")
        .isLessThan(1_000);
  }

  /** Feasible, bounded, and beyond any presolve. */
  static Problem denseProblem() {
    Random random = new Random(1);
    ProblemBuilder dense = new ProblemBuilder();
    List<Expression> x = Stream.generate(() -> dense.variable(-10, 10)).limit(30).toList();
    Supplier<Expression> mixture =
        () ->
            Expression.sum(
                x.stream().map(variable -> variable.times(random.nextGaussian())).toList());
    for (int i = 0; i < 40; i++) {
      dense.require(mixture.get().atMost(1));
    }
    dense.require(plainCone(Expression.of(1), mixture.get(), mixture.get()));
    dense.addToObjective(mixture.get());
    return dense.build();
  }
}
