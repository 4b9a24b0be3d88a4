package org.feederbench.ir;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Immutable settings for one solve. They mean the same for every backend. */
public final class SolveOptions {
  /** A tolerance of 1e-8, one thread, a cold start, and no limit but the solver's own. */
  public static final SolveOptions DEFAULT =
      new SolveOptions(1e-8, Double.POSITIVE_INFINITY, OptionalInt.empty(), 1, false, Map.of());

  private final double tolerance;
  private final double timeLimitSeconds;
  private final OptionalInt iterationLimit;
  private final int threads;
  private final boolean warmStart;
  private final Map<String, String> nativeOptions;

  private SolveOptions(
      double tolerance,
      double timeLimitSeconds,
      OptionalInt iterationLimit,
      int threads,
      boolean warmStart,
      Map<String, String> nativeOptions) {
    this.tolerance = tolerance;
    this.timeLimitSeconds = timeLimitSeconds;
    this.iterationLimit = iterationLimit;
    this.threads = threads;
    this.warmStart = warmStart;
    this.nativeOptions = nativeOptions;
  }

  /** The residuals and optimality gap to reach: absolute for quantities under 1, else relative. */
  public double tolerance() {
    return tolerance;
  }

  /** Wall-clock time for the whole solve, set-up included; infinite if there is no limit. */
  public double timeLimitSeconds() {
    return timeLimitSeconds;
  }

  /** The most iterations, or rounds of cuts, in one continuous solve. */
  public OptionalInt iterationLimit() {
    return iterationLimit;
  }

  /** The most threads that the solver may use. */
  public int threads() {
    return threads;
  }

  /** Whether a solver may start from the last answer that it gave. */
  public boolean warmStart() {
    return warmStart;
  }

  /**
   * Settings under the backend's own names. They override the rest; unknown ones are unsupported.
   */
  public Map<String, String> nativeOptions() {
    return nativeOptions;
  }

  public SolveOptions withTolerance(double value) {
    require(value > 0 && value < 1, "the tolerance must be between 0 and 1", value);
    return new SolveOptions(
        value, timeLimitSeconds, iterationLimit, threads, warmStart, nativeOptions);
  }

  public SolveOptions withTimeLimitSeconds(double seconds) {
    require(seconds >= 0, "the time limit must be 0 or more", seconds);
    return new SolveOptions(tolerance, seconds, iterationLimit, threads, warmStart, nativeOptions);
  }

  public SolveOptions withIterationLimit(int iterations) {
    require(iterations > 0, "the iteration limit must be above 0", iterations);
    return new SolveOptions(
        tolerance, timeLimitSeconds, OptionalInt.of(iterations), threads, warmStart, nativeOptions);
  }

  public SolveOptions withoutIterationLimit() {
    return new SolveOptions(
        tolerance, timeLimitSeconds, OptionalInt.empty(), threads, warmStart, nativeOptions);
  }

  public SolveOptions withThreads(int count) {
    require(count > 0, "the number of threads must be above 0", count);
    return new SolveOptions(
        tolerance, timeLimitSeconds, iterationLimit, count, warmStart, nativeOptions);
  }

  public SolveOptions withWarmStart(boolean allowed) {
    return new SolveOptions(
        tolerance, timeLimitSeconds, iterationLimit, threads, allowed, nativeOptions);
  }

  public SolveOptions withNativeOption(String name, String value) {
    Map<String, String> all = new TreeMap<>(nativeOptions);
    all.put(name, value);
    return new SolveOptions(
        tolerance,
        timeLimitSeconds,
        iterationLimit,
        threads,
        warmStart,
        Collections.unmodifiableMap(all));
  }

  private static void require(boolean holds, String rule, Number value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }
}
