package org.feederbench.internal.benchmarks.timing;

/**
 * One solver on one sequence of instances. Times are per solve, and NaN unless the status is {@code
 * ok}: the time of a wrong answer is never published.
 *
 * @param solved the instances that were answered rightly every time
 * @param ciMillis half the width of the mean's 95 % confidence interval, over the forks
 * @param iterations the mean per solve
 * @param residual the worst of any answer
 * @param objectiveError the worst of any answer
 */
public record Timing(
    String status,
    int instances,
    int solved,
    double meanMillis,
    double ciMillis,
    double medianMillis,
    double p95Millis,
    double maxMillis,
    double iterations,
    double residual,
    double objectiveError,
    String bridges,
    int forks) {
  public static final String CRASHED = "crashed";
  public static final String NO_INSTANCES = "no_instances";

  public static Timing unmeasured(String status, int instances, String bridges) {
    double none = Double.NaN;
    return new Timing(
        status, instances, 0, none, none, none, none, none, none, none, none, bridges, 0);
  }

  public boolean isOk() {
    return status.equals(Sample.OK);
  }
}
