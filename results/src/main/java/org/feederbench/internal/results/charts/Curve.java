package org.feederbench.internal.results.charts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.feederbench.internal.feeders.scenario.Clock;

/** Points against hours. A NaN leaves a gap. */
public final class Curve {
  final double[][] points;

  private Curve(int size, IntToDoubleFunction hour, IntToDoubleFunction value) {
    points = new double[2][size];
    Arrays.setAll(points[0], hour);
    Arrays.setAll(points[1], value);
  }

  /** A value that holds through each step, such as power. */
  public static Curve steps(Clock clock, IntToDoubleFunction value) {
    return new Curve(
        2 * clock.runSteps(), i -> clock.hours((i + 1) / 2), i -> value.applyAsDouble(i / 2));
  }

  /** A value at each boundary between steps, the last included, such as energy. */
  public static Curve boundaries(Clock clock, IntToDoubleFunction value) {
    return new Curve(clock.runSteps() + 1, clock::hours, value);
  }

  /** In each row, from 0 up, a line between two hours. A row whose hours are NaN has none. */
  public static Curve spans(int rows, IntToDoubleFunction from, IntToDoubleFunction to) {
    return new Curve(
        3 * rows,
        i -> (i % 3 == 0 ? from : to).applyAsDouble(i / 3),
        i -> i % 3 == 2 ? Double.NaN : Math.floorDiv(i, 3));
  }

  public static Curve level(Clock clock, double value) {
    return new Curve(2, i -> clock.hours(i * clock.runSteps()), i -> value);
  }
}
