package org.feederbench.internal.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.random.KnownProblem;
import org.feederbench.internal.ir.scaling.NaturalSizes;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProofChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PresolveTest {
  private static final double TOLERANCE = 1e-8;

  @ParameterizedTest
  @EnumSource(names = {"LP", "QP", "SOCP"})
  void inAnyUnitsItKeepsTheOptimum(KnownProblem.Kind kind) {
    int tightened = 0;
    for (int seed = 0; seed < 500; seed++) {
      KnownProblem known = KnownProblem.of(kind, seed).rescaled(4, seed);
      Presolve presolve = new Presolve(known.problem(), TOLERANCE);

      assertThat(presolve.run()).as("seed %d", seed).isEmpty();
      double[] optimum = known.answer().point();
      for (int j = 0; j < optimum.length; j++) {
        double rounding = 1e-9 * Math.max(1, Math.abs(optimum[j]));
        assertThat(optimum[j])
            .as("seed %d", seed)
            .isBetween(presolve.lower(j) - rounding, presolve.upper(j) + rounding);
        tightened += presolve.lower(j) > known.problem().lower(j) ? 1 : 0;
      }
    }
    assertThat(tightened).isGreaterThan(100);
  }

  @Test
  void eachContradictionThatItFindsComesWithAFarkasRayOfTheOriginal() {
    int found = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Problem problem =
          KnownProblem.of(KnownProblem.Kind.INFEASIBLE_LP, seed).rescaled(4, seed).problem();
      Optional<Solution> contradiction = new Presolve(problem, TOLERANCE).run();
      if (contradiction.isPresent()) {
        found++;
        assertThat(ProofChecker.check(problem, contradiction.get(), SolveOptions.DEFAULT).flaw())
            .as("seed %d", seed)
            .isEmpty();
      }
    }
    assertThat(found).isGreaterThan(100);
  }

  @ParameterizedTest
  @EnumSource(names = {"LP", "QP", "SOCP"})
  void theConicFormHoldsAtTheOptimumWithTheSameObjective(KnownProblem.Kind kind) {
    for (int seed = 0; seed < 300; seed++) {
      KnownProblem known = KnownProblem.of(kind, seed);
      Presolve presolve = new Presolve(known.problem(), TOLERANCE);
      presolve.run();
      NaturalSizes sizes = NaturalSizes.of(known.problem());
      ConicForm form = new Translation(known.problem(), presolve, sizes, sizes).form();
      double[] optimum = known.answer().point();
      double[] x =
          Arrays.copyOf(
              IntStream.range(0, optimum.length)
                  .filter(j -> !presolve.isFixed(j))
                  .mapToDouble(j -> optimum[j] / sizes.variable(j))
                  .toArray(),
              form.variables());
      double[] slack = new double[form.rows()];
      form.a.multiply(x, slack);
      Arrays.setAll(slack, i -> form.b[i] - slack[i]);

      assertThat(form.objectiveAt(x) * sizes.objective())
          .isCloseTo(known.answer().objective(), within(1e-9));
      assertThat(Arrays.stream(slack, 0, form.equalities))
          .allMatch(value -> Math.abs(value) < 1e-9);
      assertThat(Arrays.stream(slack, form.equalities, form.coneStart[0]))
          .allMatch(value -> value > -1e-9);
      for (int c = 0; c < form.cones(); c++) {
        int first = form.coneStart[c];
        assertThat(Math.hypot(slack[first + 1], slack[first + 2])).isLessThan(slack[first] + 1e-9);
      }
    }
  }
}
