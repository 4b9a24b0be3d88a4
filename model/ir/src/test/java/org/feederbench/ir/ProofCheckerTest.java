package org.feederbench.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.random.KnownProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofCheckerTest {
  private static final int SEEDS = 200;

  private static boolean holds(Problem problem, Solution answer) {
    return ProofChecker.check(problem, answer, SolveOptions.DEFAULT).holds();
  }

  private static List<KnownProblem> rescaled(KnownProblem.Kind kind) {
    return IntStream.range(0, SEEDS)
        .mapToObj(seed -> KnownProblem.of(kind, seed).rescaled(4, seed))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MIP")
  void aTrueCertificateHoldsInAnyUnits(KnownProblem.Kind kind) {
    assertThat(rescaled(kind)).allMatch(known -> holds(known.problem(), known.answer()));
  }

  @ParameterizedTest
  @EnumSource(names = {"LP", "QP", "SOCP"})
  void noMultipliersBoundTheObjectiveAboveItsOptimumOrRuleOutAFeasibleProblem(
      KnownProblem.Kind kind) {
    Random random = new Random(1);
    int bounds = 0;
    for (KnownProblem known : rescaled(kind)) {
      Multipliers right = known.answer().multipliers().orElseThrow();
      for (double noise : new double[] {1e-9, 1e-5, 1e-2, 3, 1e6, 1e14}) {
        DoubleUnaryOperator damage = value -> value * (1 + noise * random.nextGaussian());
        double[] y = Arrays.stream(right.rows()).map(damage).toArray();
        double[] z = Arrays.stream(right.cones()).map(damage).toArray();
        OptionalDouble bound =
            ProofChecker.check(
                    known.problem(),
                    known.answer().withCertificate(Multipliers.ofOptimum(y, z)),
                    SolveOptions.DEFAULT)
                .bound();
        assertThat(bound.orElse(Double.NEGATIVE_INFINITY))
            .isLessThanOrEqualTo(known.answer().objective() + 1e-6 * known.objectiveUnit());
        bounds += bound.isPresent() ? 1 : 0;
        assertThat(
                holds(
                    known.problem(),
                    Solution.withoutPoint(Status.INFEASIBLE, "")
                        .withCertificate(Multipliers.ofInfeasibility(y, z))))
            .isFalse();
      }
    }
    assertThat(bounds).isGreaterThan(2 * SEEDS);
  }

  @Test
  void aRayIsRejectedOnceTheProblemHasAnOptimum() {
    for (KnownProblem known : rescaled(KnownProblem.Kind.UNBOUNDED_LP)) {
      Problem open = known.problem();
      double[] lower =
          IntStream.range(0, open.variableCount())
              .mapToDouble(j -> Math.max(open.lower(j), -1e12))
              .toArray();
      double[] upper =
          IntStream.range(0, open.variableCount())
              .mapToDouble(j -> Math.min(open.upper(j), 1e12))
              .toArray();
      assertThat(holds(open.withBounds(lower, upper), known.answer())).isFalse();
    }
  }

  @Test
  void aFarkasRayIsRejectedOnceItsRowCanBeMet() {
    for (KnownProblem known : rescaled(KnownProblem.Kind.INFEASIBLE_SOCP)) {
      Problem original = known.problem();
      var freed = new ProblemBuilder();
      IntStream.range(0, original.variableCount())
          .forEach(j -> freed.variable(original.lower(j), original.upper(j)));
      original.cones().forEach(freed::require);
      List<Row> rows = original.rows();
      rows.subList(0, rows.size() - 1).forEach(freed::require);
      freed.require(rows.get(rows.size() - 1).terms().atMost(1e12));
      assertThat(holds(freed.build(), known.answer())).isFalse();
    }
  }

  /**
   * With x = z stated twice, any amount can be added to one multiplier and taken from the other.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e10, 1e12, 1e15, 1e17, 1e40})
  void hugeNumbersThatCancelHideNothing(double huge) {
    var builder = new ProblemBuilder();
    var x = builder.variable();
    var z = builder.variable();
    var t = builder.variable();
    builder.require(x.minus(z).equalTo(0));
    builder.require(x.minus(z).equalTo(0));
    builder.require(x.between(-2, 1));
    builder.addToObjective(x.times(-1));
    Problem problem = builder.build();
    assertThat(
            holds(
                problem,
                Solution.at(Status.OPTIMAL, new double[3], 0)
                    .withCertificate(
                        Multipliers.ofOptimum(new double[] {huge, -huge, 0}, new double[0]))))
        .isFalse();

    builder.require(z.atLeast(0.5));
    assertThat(
            holds(
                builder.build(),
                Solution.withoutPoint(Status.INFEASIBLE, "")
                    .withCertificate(
                        Multipliers.ofInfeasibility(
                            new double[] {huge, -huge, 0, 1}, new double[0]))))
        .isFalse();

    var bounded = new ProblemBuilder();
    IntStream.range(0, 3).forEach(j -> bounded.variable());
    bounded.require(x.minus(z).equalTo(0));
    bounded.require(t.plus(x).minus(z).atMost(1));
    bounded.addToObjective(t.times(-1));
    assertThat(
            holds(
                bounded.build(),
                Solution.at(Status.UNBOUNDED, new double[3], 0)
                    .withCertificate(ImprovingRay.along(new double[] {huge, huge, 1}))))
        .isFalse();
  }

  /** The manual's example: minimise 2x + 3y with x + y ≥ 4 and x ≤ 3. */
  @ParameterizedTest
  @CsvSource({"3, 1, 3, 9, true", "3, 1, 2, 8, false", "2, 2, 3, 9, false", "3, 0.9, 3, 9, false"})
  void theWorkedExample(double x, double y, double multiplier, double bound, boolean proven) {
    var builder = new ProblemBuilder();
    var cheap = builder.variable(0, 3);
    var dear = builder.variable(0, Double.POSITIVE_INFINITY);
    builder.require(cheap.plus(dear).atLeast(4));
    builder.addToObjective(cheap.times(2).plus(3, dear));
    Multipliers multipliers = Multipliers.ofOptimum(new double[] {multiplier}, new double[0]);
    Proof proof =
        ProofChecker.check(
            builder.build(),
            Solution.at(Status.OPTIMAL, new double[] {x, y}, 2 * x + 3 * y)
                .withCertificate(multipliers),
            SolveOptions.DEFAULT);

    assertThat(proof.holds()).isEqualTo(proven);
    assertThat(proof.bound().orElseThrow()).isCloseTo(bound, within(1e-12));
    assertThat(multipliers.bounds(builder.build(), new double[] {x, y}))
        .containsExactly(2 - multiplier, 3 - multiplier);
  }

  /** 2x = 1 has no whole solution. */
  @Test
  void aTreeMustSplitAnIntegerAndProveEveryLeaf() {
    var builder = new ProblemBuilder();
    builder.require(builder.integerVariable(-5, 5).times(2).equalTo(1));
    Problem problem = builder.build();
    Certificate down = Multipliers.ofInfeasibility(new double[] {1}, new double[0]);
    Certificate up = Multipliers.ofInfeasibility(new double[] {-1}, new double[0]);
    Solution claim = Solution.withoutPoint(Status.INFEASIBLE, "");

    assertThat(holds(problem, claim.withCertificate(Branching.on(0, 0, down, up)))).isTrue();
    assertThat(holds(problem.relaxed(), claim.withCertificate(Branching.on(0, 0, down, up))))
        .isFalse();
    assertThat(
            List.of(
                down,
                Branching.on(0, 0, down, down),
                Branching.on(0, 1, down, up),
                Branching.on(7, 0, down, up),
                Multipliers.ofInfeasibility(new double[] {Double.NaN}, new double[0]),
                Multipliers.ofInfeasibility(new double[0], new double[0])))
        .noneMatch(damaged -> holds(problem, claim.withCertificate(damaged)));
  }
}
