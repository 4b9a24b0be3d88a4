package org.feederbench.internal.benchmarks.campaign;

/**
 * What every solver of a part is held to.
 *
 * @param heapMegabytes the fixed size of a fork's heap; 0 lets it grow
 */
public record Conditions(
    double timeLimitSeconds, double tolerance, int heapMegabytes, Effort effort) {
  public Conditions with(Effort other) {
    return new Conditions(timeLimitSeconds, tolerance, heapMegabytes, other);
  }
}
