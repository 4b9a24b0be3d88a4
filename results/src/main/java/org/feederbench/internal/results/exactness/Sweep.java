package org.feederbench.internal.results.exactness;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.exactness.Theorem;
import org.feederbench.internal.mpc.run.ExactnessFinding;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.results.output.Columns;

/**
 * What {@code exactness} ran: one point, or every point of a sweep.
 *
 * @param axes the swept keys, at most two
 * @param points the last axis changing fastest
 */
public record Sweep(List<Axis> axes, List<Point> points) {
  /** A swept key, and its values as the user wrote them. */
  public record Axis(String key, List<String> values) {}

  /**
   * One scenario.
   *
   * @param values one for each axis
   * @param run examined; empty if it could not be finished
   * @param failure why not
   */
  public record Point(
      List<String> values, Scenario scenario, Theorem theorem, Optional<Run> run, String failure) {
    List<ExactnessFinding> stage1() {
      return run.map(done -> done.stage1().findings()).orElse(List.of());
    }

    List<Step> steps() {
      return run.map(Run::steps).orElse(List.of());
    }

    List<ExactnessFinding> applied() {
      return steps().stream().map(step -> step.plan().findings().get(0)).toList();
    }

    /** Every plan's steps after its first. */
    List<ExactnessFinding> planned() {
      return steps().stream().flatMap(step -> step.plan().findings().stream().skip(1)).toList();
    }

    List<String> admittedOnInexactPlans() {
      return run.stream()
          .flatMap(done -> done.admissions().stream().filter(done::restsOnInexactPlan))
          .map(admission -> admission.request().id())
          .toList();
    }

    boolean isExact() {
      return run.isPresent()
          && Stream.of(stage1(), applied(), planned())
              .flatMap(List::stream)
              .allMatch(ExactnessFinding::isExact);
    }
  }

  /** True only if stage 1, every applied step and every planned step is exact at every point. */
  public boolean isExact() {
    return points.stream().allMatch(Point::isExact);
  }

  /** The point to show in detail: the one with the most phantom power at an applied step. */
  Optional<Point> worst() {
    return points.stream()
        .filter(point -> point.run().isPresent())
        .max(Comparator.comparingDouble(point -> worstPhantom(point.applied())));
  }

  String name(Point point) {
    return IntStream.range(0, axes.size())
        .mapToObj(a -> axes.get(a).key() + "=" + point.values().get(a))
        .collect(Collectors.joining(", "));
  }

  /** A table that begins with the swept keys. */
  <T> Columns<T> table(List<T> rows, Function<T, Point> point) {
    Columns<T> columns = new Columns<>(rows);
    for (int a = 0; a < axes.size(); a++) {
      int axis = a;
      columns.text(axes.get(a).key(), row -> point.apply(row).values().get(axis));
    }
    return columns;
  }

  static long exact(List<ExactnessFinding> findings) {
    return findings.stream().filter(ExactnessFinding::isExact).count();
  }

  static double worstPhantom(List<ExactnessFinding> findings) {
    return findings.stream()
        .mapToDouble(finding -> finding.exactness().phantomPower())
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}
