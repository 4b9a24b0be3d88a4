package org.feederbench.internal.benchmarks.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingsTest {
  @Test
  void theIntervalIsStudentsOverTheForksAndWarmUpIsLeftOut() {
    var samples =
        Stream.of(900, 9, 10, 11)
            .map(millis -> new Sample(0, millis < 900, millis, Sample.OK, 7, 1e-9, 0, ""))
            .toList();
    Timing timing = Timings.of(1, samples, new double[] {9, 10, 11});
    assertThat(List.of(timing.meanMillis(), timing.medianMillis(), timing.maxMillis()))
        .containsExactly(10.0, 10.0, 11.0);
    assertThat(timing.ciMillis()).isCloseTo(4.302653 / Math.sqrt(3), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, OPTIMAL, 1, ok",
    "OPTIMAL, OPTIMAL, 1.001, wrong_answer",
    "OPTIMAL, OPTIMAL, 0.999, inaccurate",
    "OPTIMAL, INFEASIBLE, 1, wrong_answer",
    "INFEASIBLE, OPTIMAL, 1, wrong_answer",
    "FAILED, OPTIMAL, 1, unverified"
  })
  void judgesAnAnswer(Status expected, Status claimed, double value, String verdict) {
    var problem = new ProblemBuilder();
    problem.addToObjective(problem.variable(1, 2));
    var sample =
        Sample.judge(
            0,
            new Instance("x", problem.build(), expected, 1),
            Solution.at(claimed, new double[] {value}, value),
            SolveOptions.DEFAULT,
            true,
            1);
    assertThat(Sample.fromLine(sample.toLine()))
        .isEqualTo(sample)
        .extracting(Sample::verdict)
        .isEqualTo(verdict);
  }
}
