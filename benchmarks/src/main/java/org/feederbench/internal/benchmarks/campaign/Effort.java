package org.feederbench.internal.benchmarks.campaign;

/**
 * How long JMH runs a cell. A measurement lasts at least one pass over the instances.
 *
 * @param forks the least number
 * @param mostForks how many there may be while the mean's interval is wide
 * @param mostWarmupMillis how long a fork may warm up in all while its times haven't settled
 */
public record Effort(
    int forks,
    int warmups,
    int warmupMillis,
    int measurements,
    int iterationMillis,
    int mostForks,
    int mostWarmupMillis) {
  /** What the JIT compiler needs, whatever the size of the problem. */
  public static final int LEAST_WARMUP_MILLIS = 2000;

  public static final Effort FULL = new Effort(5, 1, 2000, 2, 1500, 10, 20_000);

  /** For {@code bench} with no argument, which should take about three minutes. */
  public static final Effort SHORT = new Effort(3, 1, 2000, 1, 700, 3, 3500);

  /** Only to see how slow a solver is. */
  public static final Effort PILOT = new Effort(1, 1, 200, 1, 200);

  private static final int MOST_QUICK_WARMUP_MILLIS = 6000;

  /** With no more forks or warm-up than these. */
  public Effort(int forks, int warmups, int warmupMillis, int measurements, int iterationMillis) {
    this(forks, warmups, warmupMillis, measurements, iterationMillis, forks, 0);
  }

  public Effort quick() {
    int few = Math.min(3, forks);
    return new Effort(
        few, 1, 500, 1, 500, few, Math.min(mostWarmupMillis, MOST_QUICK_WARMUP_MILLIS));
  }

  /** For passes that take many seconds. */
  public Effort slow() {
    return new Effort(
        Math.min(3, forks), 1, LEAST_WARMUP_MILLIS, 1, 1, mostForks, mostWarmupMillis);
  }

  public boolean warmsUpBriefly() {
    return warmups * warmupMillis < LEAST_WARMUP_MILLIS
        && mostWarmupMillis <= MOST_QUICK_WARMUP_MILLIS;
  }

  /** With the least number of forks. */
  public int iterations() {
    return forks * (warmups + measurements);
  }
}
