package org.feederbench.internal.ipm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.FaultInjector;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;

class BranchAndBoundOverIpmTest {
  @Test
  void agreesWithEnumerationOnRandomIntegerConeProblems() {
    int infeasible = 0;
    for (int seed = 0; seed < 100; seed++) {
      var problem = randomProblem(new Random(seed));
      var best =
          IntStream.range(0, 625)
              .mapToObj(
                  code ->
                      new double[] {
                        code % 5 - 2, code / 5 % 5 - 2, code / 25 % 5 - 2, code / 125 - 2
                      })
              .filter(point -> ResidualChecker.worstViolation(problem, point).residual() == 0)
              .mapToDouble(problem.objective()::valueAt)
              .min();
      var answer = Backends.named("ipm").solve(problem, SolveOptions.DEFAULT);
      assertThat(answer.status())
          .as("seed %d", seed)
          .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      if (best.isPresent()) {
        assertThat(answer.objective())
            .as("seed %d", seed)
            .isCloseTo(best.getAsDouble(), within(1e-6));
      } else {
        infeasible++;
      }
    }
    assertThat(infeasible).isBetween(1, 90);
  }

  @Test
  void aBranchThatTheSolverCannotSettleIsNeverCalledInfeasible() {
    var builder = new ProblemBuilder();
    builder.addToObjective(builder.integerVariable(0, 3));
    var problem = builder.build();
    assertThat(failingWhere(node -> true).solve(problem, SolveOptions.DEFAULT).status())
        .isEqualTo(Status.FAILED);
    var bestIsHidden =
        failingWhere(node -> node.lower(0) == 0).solve(problem, SolveOptions.DEFAULT);
    assertThat(bestIsHidden.status()).isEqualTo(Status.INACCURATE);
    assertThat(bestIsHidden.objective()).isEqualTo(1);
    var onlyTheRootFails =
        failingWhere(node -> node.lower(0) == 0 && node.upper(0) == 3)
            .solve(problem, SolveOptions.DEFAULT);
    assertThat(onlyTheRootFails.status()).isEqualTo(Status.OPTIMAL);
    assertThat(onlyTheRootFails.objective()).isEqualTo(0);
  }

  private static Solver failingWhere(Predicate<Problem> fails) {
    return Backends.bridged(
        new FaultInjector(
            "ipm",
            (problem, answer) ->
                fails.test(problem) ? Solution.withoutPoint(Status.FAILED, "injected") : answer));
  }

  private static Problem randomProblem(Random random) {
    var problem = new ProblemBuilder();
    var x = Stream.generate(() -> problem.integerVariable(-2, 2)).limit(4).toList();
    Supplier<Expression> mixture =
        () ->
            Expression.sum(
                    x.stream().map(variable -> variable.times(random.nextGaussian())).toList())
                .plus(2 * random.nextGaussian());
    problem.require(Cone.plainCone(Expression.of(1), mixture.get(), mixture.get(), mixture.get()));
    problem.require(mixture.get().atMost(1));
    problem.addToObjective(random.nextBoolean() ? mixture.get() : x.get(0).plus(2, x.get(1)));
    if (random.nextBoolean()) {
      problem.addSquareToObjective(1, mixture.get());
    }
    return problem.build();
  }

  @Test
  void settlesABranchThatOnlyTouchesACone() {
    var problem = new ProblemBuilder();
    var x = problem.integerVariable(0, 10);
    var y = problem.variable();
    problem.require(Cone.plainCone(Expression.of(2), x, y));
    problem.addToObjective(x.plus(y));
    problem.maximise();
    var answer = Backends.named("ipm").solve(problem.build(), SolveOptions.DEFAULT);
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.objective()).isCloseTo(1 + Math.sqrt(3), within(1e-6));
  }
}
