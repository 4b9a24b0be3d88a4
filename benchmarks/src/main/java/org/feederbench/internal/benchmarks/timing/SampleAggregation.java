package org.feederbench.internal.benchmarks.timing;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.feederbench.internal.benchmarks.TimeSpread;
import org.openjdk.jmh.util.ListStatistics;

/** Sums up a cell's samples. */
final class SampleAggregation {
  private SampleAggregation() {}

  /**
   * With no fork means, the run did not finish.
   *
   * @param log JMH's, which says why a fork died
   */
  static CellTiming of(
      int instances, List<Sample> samples, double[] forkMeans, Memory memory, String log) {
    Optional<AnswerCheck> failure =
        samples.stream()
            .map(Sample::judgement)
            .filter(judgement -> !judgement.passed())
            .findFirst()
            .or(() -> forkMeans.length == 0 ? Optional.of(death(log)) : Optional.empty());
    List<Answer> answers =
        samples.stream()
            .collect(Collectors.groupingBy(Sample::instance, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(same -> answer(same, failure.isEmpty()))
            .toList();
    if (failure.isPresent()) {
      return new CellTiming(
          failure.get().verdict(),
          failure.get().reason(),
          instances,
          answers,
          TimeStatistics.NONE,
          Memory.NONE,
          0);
    }
    List<Sample> measured = samples.stream().filter(Sample::measured).toList();
    double allocated = sum(measured, Sample::bytes) / measured.size() / Memory.MEGABYTE;
    return new CellTiming(
        AnswerCheck.OK,
        "",
        instances,
        answers,
        times(measured, forkMeans),
        new Memory(allocated, memory.peak(), memory.resident()),
        forkMeans.length);
  }

  private static TimeStatistics times(List<Sample> measured, double[] forkMeans) {
    ListStatistics forks = new ListStatistics(forkMeans);
    double scale = forks.getMean() / sum(measured, Sample::millis);
    double solve = scale * sum(measured, Sample::algorithmMillis);
    return new TimeStatistics(
        forks.getMean(),
        halfInterval(forkMeans),
        TimeSpread.of(measured.stream().mapToDouble(Sample::millis)),
        scale * sum(measured, Sample::solverMillis) - solve,
        solve,
        TimeSpread.of(
            measured.stream()
                .flatMap(sample -> sample.decisionMillis().stream())
                .mapToDouble(millis -> millis)),
        measured.stream().allMatch(sample -> sample.phase() == Sample.Phase.SETTLED),
        new TimeApart(
            sum(measured, sample -> sample.apart().startup()) / measured.size(),
            sum(measured, sample -> sample.apart().transfer()) / measured.size()));
  }

  /** The share of one fork's JMH score that is on our clock: JMH's runs during transfers too. */
  static double shareOnTheClock(List<Sample> fork) {
    List<Sample> measured = fork.stream().filter(Sample::measured).toList();
    double transfer = sum(measured, sample -> sample.apart().transfer());
    return transfer == 0 ? 1 : 1 - transfer / (transfer + sum(measured, Sample::millis));
  }

  /** Iterations in one JVM share its compiled code, so only the forks are independent samples. */
  static double halfInterval(double[] forkMeans) {
    int count = forkMeans.length;
    return count < 2
        ? Double.NaN
        : new TDistribution(count - 1).inverseCumulativeProbability(0.975)
            * new ListStatistics(forkMeans).getStandardDeviation()
            / Math.sqrt(count);
  }

  private static Answer answer(List<Sample> same, boolean timed) {
    return new Answer(
        same.get(0).instance(),
        AnswerCheck.worstOf(
            same.stream().map(Sample::judgement).toList(),
            same.get(same.size() - 1).judgement().iterations()),
        same.stream()
            .filter(sample -> timed && sample.measured())
            .mapToDouble(Sample::millis)
            .average()
            .orElse(Double.NaN));
  }

  private static AnswerCheck death(String log) {
    Matcher memory =
        Pattern.compile(
                "OutOfMemoryError.*|std::bad_alloc|insufficient memory|Too small (maximum|initial)"
                    + " heap")
            .matcher(log.replace("OnOutOfMemoryError", ""));
    if (memory.find()) {
      return AnswerCheck.failure(CellTiming.OUT_OF_MEMORY, memory.group());
    }
    if (log.contains("failed with exit code 137")) {
      return AnswerCheck.failure(
          CellTiming.CRASHED, "the fork was killed, perhaps by the system for lack of memory");
    }
    Matcher cause =
        Pattern.compile(
                "SIG[A-Z]+ |forked VM failed with exit code"
                    + " \\d+|(?m)^[\\w.$]+(Exception|Error)\\b.*")
            .matcher(log);
    return AnswerCheck.failure(
        CellTiming.CRASHED, cause.find() ? cause.group().strip() : "the fork died");
  }

  private static double sum(List<Sample> samples, ToDoubleFunction<Sample> figure) {
    return samples.stream().mapToDouble(figure).sum();
  }
}
