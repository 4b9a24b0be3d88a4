package org.feederbench.internal.benchmarks.timing;

/** How long JMH runs a cell. An iteration lasts at least one pass over the instances. */
public record Effort(int forks, int warmups, int measurements, int iterationMillis) {
  public static final Effort FULL = new Effort(5, 2, 2, 1500);

  /** For {@code bench} with no argument, which should take about two minutes. */
  public static final Effort TOUR = new Effort(3, 2, 1, 1200);

  public static final Effort QUICK = new Effort(3, 1, 1, 500);

  /** For passes so long that the JVM's warm-up is a small part of them. */
  public static final Effort SLOW = new Effort(3, 0, 1, 1);

  /** Only to see how slow a solver is. */
  public static final Effort PILOT = new Effort(1, 1, 1, 200);

  public int iterations() {
    return forks * (warmups + measurements);
  }
}
