package org.feederbench.internal.results.report;

import org.apache.commons.math3.distribution.TDistribution;
import org.feederbench.internal.results.output.Digits;

/**
 * A mean over forks.
 *
 * @param ci half the width of its 95 % Student interval
 */
record Estimate(double mean, double ci, double forks) {
  /** A ratio of two means, and an interval for it; NaN limits if either has no interval. */
  record Ratio(double value, double low, double high) {
    String text() {
      return Digits.within(value, (high - low) / 2);
    }

    String interval() {
      int decimals = Math.max(Digits.decimalsFor((high - low) / 2), low < 1 ? 2 : 0);
      return Double.isNaN(low)
          ? Digits.NONE
          : Digits.fixed(low, decimals) + " to " + Digits.fixed(high, decimals);
    }
  }

  static double student(double freedom, double confidence) {
    return freedom > 0
        ? new TDistribution(freedom).inverseCumulativeProbability((1 + confidence) / 2)
        : Double.NaN;
  }

  /** Welch's interval on the logarithms, whose errors are the means' relative ones. */
  Ratio over(Estimate other, double confidence) {
    double mine = relativeVariance();
    double theirs = other.relativeVariance();
    double variance = mine + theirs;
    double freedom =
        variance * variance / (mine * mine / (forks - 1) + theirs * theirs / (other.forks - 1));
    double factor =
        variance == 0 ? 1 : Math.exp(student(freedom, confidence) * Math.sqrt(variance));
    double ratio = mean / other.mean;
    return new Ratio(ratio, ratio / factor, ratio * factor);
  }

  private double relativeVariance() {
    return Math.pow(ci / student(forks - 1, 0.95) / mean, 2);
  }
}
