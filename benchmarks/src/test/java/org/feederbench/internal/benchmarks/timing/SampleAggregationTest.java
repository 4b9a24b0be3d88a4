package org.feederbench.internal.benchmarks.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.instances.Instance;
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
    return AnswerCheck.of(
        new Instance("x", problem.build(), expected, best),
        Solution.at(claimed, new double[] {value}, value),
        SolveOptions.DEFAULT);
  }

  private static CellTiming timing(AnswerCheck judgement) {
    var samples =
        Stream.of(900, 9, 10, 11)
            .map(
                millis ->
                    new Sample(
                        0,
                        millis < 900,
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
            .mapToObj(i -> new Sample(0, true, i * i, i * i, i * i, 0, ok, List.of()))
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
    "OPTIMAL, 1, INFEASIBLE, 1, wrong_answer",
    "OPTIMAL, 1.5, OPTIMAL, 1, ok",
    "OPTIMAL, 1.5, OPTIMAL, 0.99999995, wrong_answer",
    "INFEASIBLE, NaN, OPTIMAL, 0.99999995, wrong_answer",
    "FAILED, NaN, OPTIMAL, 1, unverified"
  })
  void judgesAnAnswer(Status expected, double best, Status claimed, double value, String verdict) {
    var sample =
        new Sample(0, true, 1, 1, 1, 1, judge(expected, best, claimed, value), List.of(1.5, 2.5));
    assertThat(Sample.fromLine(sample.toLine())).isEqualTo(sample);
    assertThat(sample.judgement().verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"OPTIMAL, 1.5", "INFEASIBLE, NaN"})
  void aBetterCheckedPointOverturnsTheFrozenAnswerAndWhoeverAgreedWithIt(
      Status frozen, double objective) {
    CellTiming agreed = timing(judge(frozen, objective, frozen, objective));
    CellTiming better = timing(judge(frozen, objective, Status.OPTIMAL, 1));
    assertThat(agreed.against(List.of(agreed), 1e-8).status()).isEqualTo("ok");
    assertThat(agreed.against(List.of(agreed, better), 1e-8).status()).isEqualTo("wrong_answer");
    assertThat(agreed.against(List.of(agreed, better), 1e-8).times().mean()).isNaN();
    assertThat(better.against(List.of(agreed, better), 1e-8)).isEqualTo(better);
  }
}
