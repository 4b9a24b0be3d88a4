package org.feederbench.internal.benchmarks.timing;

import java.util.Objects;
import org.feederbench.internal.benchmarks.TimeSpread;

/**
 * A cell's times in milliseconds, per solve or per run of the loop.
 *
 * @param ci half the width of the mean's 95 % confidence interval, over the forks
 * @param translate the part of the mean in bridges, presolve and restating the problem
 * @param solve the part of the mean in the backend's own algorithm
 * @param decisions the time to decide a request, in the loop
 * @param settled whether the times had stopped falling in every fork when measuring began
 */
public record TimeStatistics(
    double mean,
    double ci,
    TimeSpread spread,
    double translate,
    double solve,
    TimeSpread decisions,
    boolean settled,
    TimeApart apart) {

  /** Release 0.1.0 saved no time apart. */
  public TimeStatistics {
    apart = Objects.requireNonNullElse(apart, TimeApart.UNKNOWN);
  }

  static final TimeStatistics NONE =
      new TimeStatistics(
          Double.NaN,
          Double.NaN,
          TimeSpread.NONE,
          Double.NaN,
          Double.NaN,
          TimeSpread.NONE,
          false,
          TimeApart.UNKNOWN);
}
