package org.feederbench.internal.benchmarks.tuning;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What one set of settings did on the instances.
 *
 * @param iterations the geometric mean
 * @param millis the geometric mean of the processor time
 */
record Score(Map<String, String> settings, int unsolved, double iterations, double millis) {
  /** A smaller gain may be noise, and is not worth leaving a default for. */
  private static final double GAIN = 0.95;

  static final Comparator<Score> BEST_FIRST =
      Comparator.comparingInt(Score::unsolved).thenComparingDouble(Score::millis);

  boolean beats(Score other) {
    return unsolved < other.unsolved
        || (unsolved == other.unsolved && millis < GAIN * other.millis);
  }

  String label() {
    return new TreeMap<>(settings)
        .entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
  }
}
