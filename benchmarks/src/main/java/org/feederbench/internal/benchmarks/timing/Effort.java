package org.feederbench.internal.benchmarks.timing;

/**
 * How long JMH runs each cell. An iteration lasts at least one pass over the instances.
 *
 * @param timeLimitSeconds for each solve
 */
public record Effort(
    boolean quick,
    int forks,
    int warmups,
    int measurements,
    int iterationMillis,
    double timeLimitSeconds) {
  public static Effort of(boolean quick, double timeLimitSeconds) {
    return quick
        ? new Effort(true, 3, 1, 1, 500, timeLimitSeconds)
        : new Effort(false, 5, 2, 2, 1500, timeLimitSeconds);
  }

  public int iterationsPerCell() {
    return forks * (warmups + measurements);
  }
}
