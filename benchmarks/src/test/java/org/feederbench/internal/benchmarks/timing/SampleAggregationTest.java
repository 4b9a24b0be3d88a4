package org.feederbench.internal.benchmarks.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Effort;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleAggregationTest {
  private static AnswerCheck judge(Status expected, double best, Status claimed, double value) {
    var problem = new ProblemBuilder();
    problem.addToObjective(problem.variable(1, 2));
    return new AnswerChecker(
            new Instance("x", problem.build(), expected, best),
            Accuracy.perUnit(SolveOptions.DEFAULT, 1))
        .check(Solution.at(claimed, new double[] {value}, value));
  }

  private static CellTiming timing(AnswerCheck judgement) {
    var samples =
        Stream.of(900, 9, 10, 11)
            .map(
                millis ->
                    new Sample(
                        0,
                        millis < 900 ? Sample.Phase.SETTLED : Sample.Phase.WARM_UP,
                        millis,
                        millis,
                        0.8 * millis,
                        1 << 20,
                        judgement,
                        List.of()))
            .toList();
    return SampleAggregation.of(1, samples, new double[] {9, 10, 11}, Memory.NONE, "");
  }

  @Test
  void theIntervalIsStudentsOverTheForksAndWarmUpIsLeftOut() {
    TimeStatistics times = timing(judge(Status.OPTIMAL, 1, Status.OPTIMAL, 1)).times();
    assertThat(List.of(times.mean(), times.spread().median(), times.spread().max()))
        .containsExactly(10.0, 10.0, 11.0);
    assertThat(times.ci()).isCloseTo(4.302653 / Math.sqrt(3), within(1e-5));
    assertThat(times.translate()).isCloseTo(2, within(1e-9));
  }

  /** The values are SciPy's, and NumPy's percentiles by its method "weibull". */
  @Test
  void theIntervalAndPercentilesOfUnevenTimes() {
    AnswerCheck ok = judge(Status.OPTIMAL, 1, Status.OPTIMAL, 1);
    List<Sample> samples =
        IntStream.rangeClosed(1, 40)
            .mapToObj(
                i -> new Sample(0, Sample.Phase.SETTLED, i * i, i * i, i * i, 0, ok, List.of()))
            .toList();
    TimeStatistics times =
        SampleAggregation.of(1, samples, new double[] {10.2, 9.7, 11.4, 10.9, 9.9}, Memory.NONE, "")
            .times();
    assertThat(
            new double[] {times.mean(), times.ci(), times.spread().median(), times.spread().p95()})
        .containsExactly(new double[] {10.42, 0.8841136, 420.5, 1517.15}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, 1, OPTIMAL, 1, ok",
    "OPTIMAL, 1, OPTIMAL, 1.001, wrong_answer",
    "OPTIMAL, 1, OPTIMAL, 0.999, inaccurate",
    "OPTIMAL, 1, INFEASIBLE, 2, wrong_answer",
    "OPTIMAL, 1, INACCURATE, 1, ok",
    "OPTIMAL, 1, ITERATION_LIMIT, 1, ok",
    "OPTIMAL, 1, ITERATION_LIMIT, 1.001, iteration_limit",
    "OPTIMAL, 1, TIME_LIMIT, 1, time_limit",
    "INFEASIBLE, NaN, INFEASIBLE_OR_UNBOUNDED, 1, ok",
    "UNBOUNDED, NaN, INFEASIBLE, 1, wrong_answer",
    "OPTIMAL, 1.5, OPTIMAL, 0.99999995, wrong_answer",
    "INFEASIBLE, NaN, OPTIMAL, 0.99999995, wrong_answer",
    "FAILED, NaN, OPTIMAL, 1, unverified"
  })
  void judgesAnAnswer(Status expected, double best, Status claimed, double value, String verdict) {
    var sample =
        new Sample(
            0,
            Sample.Phase.UNSETTLED,
            1,
            1,
            1,
            1,
            judge(expected, best, claimed, value),
            List.of(1.5, 2.5));
    assertThat(Sample.fromLine(sample.toLine())).isEqualTo(sample);
    assertThat(sample.judgement().verdict()).isEqualTo(verdict);
  }

  @Test
  void anOwnCertificateStandsInForAMissingReferenceAndHasItsErrorsReported() {
    var builder = new ProblemBuilder();
    var x = builder.variable();
    builder.require(x.atLeast(1));
    builder.addToObjective(x);
    Function<Double, AnswerCheck> withMultiplier =
        y ->
            new AnswerChecker(
                    new Instance("x", builder.build(), y == 1 ? Status.FAILED : Status.OPTIMAL, 1),
                    Accuracy.perUnit(SolveOptions.DEFAULT, 1))
                .check(
                    Solution.at(Status.OPTIMAL, new double[] {1}, 1)
                        .withCertificate(Multipliers.ofOptimum(new double[] {y}, new double[0])));
    assertThat(withMultiplier.apply(1.0))
        .extracting(AnswerCheck::verdict, AnswerCheck::dualResidual, AnswerCheck::gap)
        .containsExactly("ok", 0.0, 0.0);
    assertThat(withMultiplier.apply(0.75).dualResidual())
        .as("against the sum of its terms")
        .isCloseTo(0.25 / 1.75, within(1e-12));
    assertThat(judge(Status.OPTIMAL, 1, Status.OPTIMAL, 1).dualResidual()).isNaN();
  }

  @Test
  void aFileWithATinyObjectiveIsJudgedByItsOwnSize() {
    var builder = new ProblemBuilder();
    builder.addToObjective(builder.variable(1, 2).times(1e-9));
    var checker =
        new AnswerChecker(
            new Instance("x", builder.build(), Status.OPTIMAL, 1e-9),
            Accuracy.strict(SolveOptions.DEFAULT));
    assertThat(checker.check(Solution.at(Status.OPTIMAL, new double[] {1}, 1e-9)).verdict())
        .isEqualTo("ok");
    assertThat(checker.check(Solution.at(Status.OPTIMAL, new double[] {2}, 2e-9)).verdict())
        .isEqualTo("wrong_answer");
  }

  @Test
  void forksAreAddedWhileTheIntervalIsWideAndTheBudgetLasts() {
    Effort effort = new Effort(3, 1, 1, 1, 1, 5, 0);
    assertThat(Harness.needsAnotherFork(new double[] {10, 10}, effort, 1000)).isTrue();
    assertThat(Harness.needsAnotherFork(new double[] {10, 10.1, 9.9}, effort, 10)).isFalse();
    assertThat(Harness.needsAnotherFork(new double[] {9, 10, 11}, effort, 10)).isTrue();
    assertThat(Harness.needsAnotherFork(new double[] {9, 10, 11}, effort, 1000)).isFalse();
    assertThat(Harness.needsAnotherFork(new double[] {5, 9, 10, 11, 15}, effort, 10)).isFalse();
  }
}
