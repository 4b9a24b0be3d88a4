package org.feederbench.internal.benchmarks.timing;

import org.feederbench.internal.benchmarks.Spread;

/**
 * A cell's times in milliseconds, per solve or per run of the loop.
 *
 * @param ci half the width of the mean's 95 % confidence interval, over the forks
 * @param translate the part of the mean in bridges, presolve and restating the problem
 * @param solve the part of the mean in the backend's own algorithm
 * @param decisions the time to decide a request, in the loop
 */
public record Times(
    double mean, double ci, Spread spread, double translate, double solve, Spread decisions) {
  static final Times NONE =
      new Times(Double.NaN, Double.NaN, Spread.NONE, Double.NaN, Double.NaN, Spread.NONE);
}
