package org.feederbench.internal.benchmarks.timing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.openjdk.jmh.util.ListStatistics;

/** Sums up a cell's samples. */
final class Timings {
  private static final double CONFIDENCE = 0.95;

  private Timings() {}

  /** With no fork means, the run did not finish. */
  static Timing of(int instances, List<Sample> samples, double[] forkMeans) {
    String status =
        samples.stream()
            .filter(sample -> !sample.isOk())
            .map(Sample::verdict)
            .findFirst()
            .orElse(
                instances == 0
                    ? Timing.NO_INSTANCES
                    : forkMeans.length == 0 ? Timing.CRASHED : Sample.OK);
    boolean ok = status.equals(Sample.OK);
    Set<Integer> solved =
        samples.stream().map(Sample::instance).collect(Collectors.toCollection(HashSet::new));
    samples.stream()
        .filter(sample -> !sample.isOk())
        .forEach(sample -> solved.remove(sample.instance()));
    // Iterations in one JVM share its compiled code, so only the forks are independent samples.
    ListStatistics forks = new ListStatistics(ok ? forkMeans : new double[0]);
    ListStatistics solves =
        new ListStatistics(
            samples.stream()
                .filter(sample -> ok && sample.measured())
                .mapToDouble(Sample::millis)
                .toArray());
    return new Timing(
        status,
        instances,
        solved.size(),
        forks.getMean(),
        forks.getMeanErrorAt(CONFIDENCE),
        solves.getPercentile(50),
        solves.getPercentile(95),
        solves.getMax(),
        samples.stream().mapToInt(Sample::iterations).average().orElse(Double.NaN),
        worst(samples, Sample::residual),
        worst(samples, Sample::objectiveError),
        samples.stream()
            .map(Sample::bridges)
            .max(Comparator.comparingInt(String::length))
            .orElse(""),
        forkMeans.length);
  }

  private static double worst(List<Sample> samples, ToDoubleFunction<Sample> figure) {
    return samples.stream()
        .mapToDouble(figure)
        .filter(value -> !Double.isNaN(value))
        .max()
        .orElse(Double.NaN);
  }
}
