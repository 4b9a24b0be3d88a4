package org.feederbench.internal.benchmarks;

import java.util.stream.DoubleStream;
import org.openjdk.jmh.util.ListStatistics;

/** How some times are spread, in milliseconds; NaN if there are none. */
public record Spread(double median, double p95, double max) {
  public static final Spread NONE = of(DoubleStream.empty());

  public static Spread of(DoubleStream millis) {
    ListStatistics all = new ListStatistics(millis.toArray());
    return new Spread(all.getPercentile(50), all.getPercentile(95), all.getMax());
  }
}
