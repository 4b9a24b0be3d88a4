package org.feederbench.internal.benchmarks.timing;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One solver on one sequence of instances. There are no times unless the status is {@code ok}: the
 * time of a wrong answer is never published.
 *
 * @param answers for the instances that the solver reached
 */
public record CellTiming(
    String status,
    String reason,
    int instances,
    List<Answer> answers,
    TimeStatistics times,
    Memory memory,
    int forks) {
  public static final String CRASHED = "crashed";
  public static final String OUT_OF_MEMORY = "out_of_memory";
  public static final String UNAVAILABLE = "unavailable";
  public static final String NO_INSTANCES = "no_instances";
  public static final String NOT_RECORDED = "not_recorded";

  public static CellTiming unmeasured(String status, String reason, int instances) {
    return new CellTiming(
        status, reason, instances, List.of(), TimeStatistics.NONE, Memory.NONE, 0);
  }

  /** The instances that were answered rightly every time. */
  public int solved() {
    return (int) judgements().filter(AnswerCheck::passed).count();
  }

  public Stream<AnswerCheck> judgements() {
    return answers.stream().map(Answer::judgement);
  }

  /** The mean per solve. */
  public double iterations() {
    return figures(AnswerCheck::iterations).average().orElse(Double.NaN);
  }

  public double worst(ToDoubleFunction<AnswerCheck> figure) {
    return figures(figure).max().orElse(Double.NaN);
  }

  public String bridges() {
    return judgements()
        .map(AnswerCheck::bridges)
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private DoubleStream figures(ToDoubleFunction<AnswerCheck> figure) {
    return judgements().mapToDouble(figure).filter(value -> !Double.isNaN(value));
  }
}
