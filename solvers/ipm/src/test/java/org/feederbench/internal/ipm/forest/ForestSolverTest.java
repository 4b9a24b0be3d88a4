package org.feederbench.internal.ipm.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feederbench.ir.Cone.rotatedCone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.internal.ipm.InteriorPointSolver;
import org.feederbench.internal.ipm.general.GeneralSolver;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProofChecker;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForestSolverTest {
  private static final SolveOptions OPTIONS = SolveOptions.DEFAULT;

  static Optional<Solution> structured(Problem problem, SolveOptions options) {
    return structured(problem, options, new WarmStart());
  }

  private static Optional<Solution> structured(
      Problem problem, SolveOptions options, WarmStart start) {
    return new ForestSolver(options, new Deadline(options), start).solve(problem);
  }

  static void assertAgrees(Problem problem, Solution answer, int seed) {
    var expected = new GeneralSolver().solve(problem, OPTIONS);
    var checked = ResidualChecker.checked(problem, answer, OPTIONS);
    assertThat(checked.status()).as("seed %d: %s", seed, checked).isEqualTo(expected.status());
    var proof = ProofChecker.check(problem, answer, OPTIONS);
    // An objective that cancels to nearly 0 is promised only the absolute tolerance.
    boolean meets = Math.abs(proof.bound().orElse(Double.NaN) - answer.objective()) <= 1e-8;
    assertThat(proof.holds() || meets).as("seed %d: %s", seed, proof).isTrue();
    if (expected.status() == Status.OPTIMAL) {
      assertThat(checked.objective())
          .as("seed %d", seed)
          .isCloseTo(expected.objective(), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0.25, false", "0, true", "0.25, true"})
  void solvesForestsByItselfAndProvesTheInfeasibleOnes(double shareWithoutCones, boolean extras) {
    var statuses = new ArrayList<Status>();
    for (int seed = 0; seed < 200; seed++) {
      var planted = new Planted(seed);
      planted.extras = extras;
      var problem = planted.trees(2 + seed % 4, 3 + seed % 9, shareWithoutCones).problem.build();
      var answer = structured(problem, OPTIONS).orElseThrow();
      statuses.add(answer.status());
      assertAgrees(
          problem,
          answer.status() == Status.FAILED
              ? new InteriorPointSolver().solve(problem, OPTIONS)
              : answer,
          seed);
    }
    assertThat(Collections.frequency(statuses, Status.FAILED)).isLessThan(4);
    assertThat(Collections.frequency(statuses, Status.OPTIMAL)).isGreaterThan(100);
    assertThat(Collections.frequency(statuses, Status.INFEASIBLE)).isGreaterThan(10);
  }

  @Test
  void dropsNothingFromAProblemThatIsAlmostAForest() {
    for (int seed = 0; seed < 240; seed++) {
      var planted = new Planted(seed).trees(2, 4, seed % 5 == 0 ? 0.3 : 0);
      var x = planted.anyBlockVariable();
      var y = planted.anyBlockVariable();
      switch (seed % 8) {
        case 0 -> planted.problem.require(x.atLeast(1.01));
        case 1 -> planted.problem.require(x.minus(y).equalTo(0.01));
        case 2 -> planted.problem.require(x.plus(planted.shared).atMost(0.95));
        case 3 -> planted.problem.addToObjective(x.times(0.3));
        case 4 -> planted.problem.addSquareToObjective(1, x);
        case 5 -> planted.problem.addSquareToObjective(1, x.minus(y));
        case 6 -> planted.problem.require(rotatedCone(planted.shared, Expression.of(1), x, y));
        default -> {
          planted.stray = x.times(seed % 16 == 7 ? 1 : 0.3);
          planted.trees(1, 3, 0);
        }
      }
      var problem = planted.problem.build();
      assertAgrees(problem, new InteriorPointSolver().solve(problem, OPTIONS), seed);
    }
  }

  @Test
  void aWarmStartFromAnotherForestChangesNoAnswer() {
    int warmed = 0;
    for (int seed = 0; seed < 200; seed++) {
      var solver = new InteriorPointSolver();
      solver.solve(new Planted(seed).trees(2, 8, 0).problem.build(), OPTIONS.withWarmStart(true));
      var other = new Planted(seed).trees(1 + seed % 4, 8, 0).problem.build();
      // These bounds cut the earlier optimum off.
      var lower = IntStream.range(0, other.variableCount()).mapToDouble(other::lower).toArray();
      var upper =
          IntStream.range(0, other.variableCount())
              .mapToDouble(j -> other.upper(j) == 1.3 ? 0.97 : other.upper(j))
              .toArray();
      var problem = seed % 3 == 0 ? other.withBounds(lower, upper) : other;

      var cold = solver.solve(problem, OPTIONS);
      var warm = solver.solve(problem, OPTIONS.withWarmStart(true));

      assertAgrees(problem, warm, seed);
      assertThat(cold.iterations())
          .isEqualTo(new InteriorPointSolver().solve(problem, OPTIONS).iterations());
      warmed += warm.iterations() == cold.iterations() ? 0 : 1;
    }
    assertThat(warmed).isGreaterThan(50);
  }

  @Test
  void aWarmStartOutsideTheConesGivesWayToAColdOne() {
    var wide = new Planted(1).trees(3, 20, 0).problem.build();
    var narrow =
        wide.withCones(
            wide.cones().stream()
                .map(Cone::entries)
                .map(of -> rotatedCone(of.get(0).times(0.05), of.get(1), of.get(2), of.get(3)))
                .toList());
    var start = new WarmStart();
    assertThat(structured(wide, OPTIONS.withWarmStart(true), start).orElseThrow().status())
        .isEqualTo(Status.OPTIMAL);

    var warm = structured(narrow, OPTIONS.withWarmStart(true), start).orElseThrow();

    assertThat(warm.status()).isEqualTo(Status.OPTIMAL);
    assertThat(warm.point()).isEqualTo(structured(narrow, OPTIONS).orElseThrow().point());
  }

  @Test
  void threadsChangeNoBitOfTheAnswer() {
    var problem = new Planted(1).trees(6, 1500, 0).problem.build();
    var alone = structured(problem, OPTIONS).orElseThrow();
    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    assertThat(structured(problem, OPTIONS.withThreads(4)).orElseThrow().point())
        .isEqualTo(alone.point());
  }

  @Test
  void keepsItsLimits() {
    var problem = new Planted(1).trees(3, 20, 0).problem.build();
    var stopped = structured(problem, OPTIONS.withIterationLimit(2)).orElseThrow();
    assertThat(stopped.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(stopped.iterations()).isEqualTo(2);
    assertThat(structured(problem, OPTIONS.withTimeLimitSeconds(0)).orElseThrow().status())
        .isEqualTo(Status.TIME_LIMIT);
  }
}
