package org.feederbench.internal.benchmarks;

import java.util.stream.DoubleStream;
import org.openjdk.jmh.util.ListStatistics;

/** How some times are spread, in milliseconds; NaN if there are none. */
public record TimeSpread(double median, double p95, double max) {
  public static final TimeSpread NONE = of(DoubleStream.empty());

  public static TimeSpread of(DoubleStream millis) {
    ListStatistics all = new ListStatistics(millis.toArray());
    return new TimeSpread(all.getPercentile(50), all.getPercentile(95), all.getMax());
  }
}
