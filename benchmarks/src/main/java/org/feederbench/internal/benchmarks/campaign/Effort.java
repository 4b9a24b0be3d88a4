package org.feederbench.internal.benchmarks.campaign;

/** How long JMH runs a cell. A measurement lasts at least one pass over the instances. */
public record Effort(
    int forks, int warmups, int warmupMillis, int measurements, int iterationMillis) {
  /** What the JIT compiler needs, whatever the size of the problem. */
  public static final int LEAST_WARMUP_MILLIS = 2000;

  public static final Effort FULL = new Effort(5, 2, 1500, 2, 1500);

  /** For {@code bench} with no argument, which should take about two minutes. */
  public static final Effort SHORT = new Effort(3, 2, 1200, 1, 1200);

  /** Only to see how slow a solver is. */
  public static final Effort PILOT = new Effort(1, 1, 200, 1, 200);

  public Effort quick() {
    return new Effort(Math.min(3, forks), 1, 500, 1, 500);
  }

  /** For passes that take many seconds. */
  public Effort slow() {
    return new Effort(Math.min(3, forks), 1, LEAST_WARMUP_MILLIS, 1, 1);
  }

  public boolean warmsUpBriefly() {
    return warmups * warmupMillis < LEAST_WARMUP_MILLIS;
  }

  public int iterations() {
    return forks * (warmups + measurements);
  }
}
