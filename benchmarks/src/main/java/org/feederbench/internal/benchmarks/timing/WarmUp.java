package org.feederbench.internal.benchmarks.timing;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Says when a fork has settled: for a second, the JIT compiler has been nearly idle and the times
 * have not been falling. A fixed warm-up is too short for Java solvers, or wasted on native ones.
 */
final class WarmUp {
  private static final double WINDOW_MILLIS = 500;
  private static final double STEADY_MILLIS = 1000;

  /** The most of a window that the compiler may work for. */
  private static final double COMPILING = 0.1;

  /** Times under this share of the last window's are still falling. */
  private static final double FALLING = 0.95;

  private Map<Integer, DoubleSummaryStatistics> previous = Map.of();
  private Map<Integer, DoubleSummaryStatistics> window = new HashMap<>();
  private double windowStart;
  private double compiledBefore;
  private double steadyMillis;

  /**
   * Takes one pass's samples.
   *
   * @param now milliseconds since the warm-up began
   * @param compiled the compiler's milliseconds of work since then
   */
  void add(List<Sample> pass, double now, double compiled) {
    for (Sample sample : pass) {
      window
          .computeIfAbsent(sample.instance(), unused -> new DoubleSummaryStatistics())
          .accept(sample.millis());
    }
    double length = now - windowStart;
    if (length >= WINDOW_MILLIS) {
      boolean steady = compiled - compiledBefore <= COMPILING * length && !isFalling();
      steadyMillis = steady ? steadyMillis + length : 0;
      previous = window;
      window = new HashMap<>();
      windowStart = now;
      compiledBefore = compiled;
    }
  }

  boolean hasSettled() {
    return steadyMillis >= STEADY_MILLIS;
  }

  /** Over the instances that both windows have, since instances differ in their times. */
  private boolean isFalling() {
    double before = 0;
    double after = 0;
    for (Map.Entry<Integer, DoubleSummaryStatistics> times : window.entrySet()) {
      DoubleSummaryStatistics earlier = previous.get(times.getKey());
      if (earlier != null) {
        before += earlier.getAverage();
        after += times.getValue().getAverage();
      }
    }
    return after < FALLING * before;
  }
}
