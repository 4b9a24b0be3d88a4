package org.feederbench.internal.benchmarks.timing;

import org.feederbench.internal.ir.SolveClock;

/**
 * What a solver in a child process costs outside its time, in milliseconds.
 *
 * @param startup starting the process, once for each fork
 * @param transfer moving problems and answers, with any modelling layer in the child
 */
public record TimeApart(double startup, double transfer) {
  static final TimeApart ZERO = new TimeApart(0, 0);
  static final TimeApart UNKNOWN = new TimeApart(Double.NaN, Double.NaN);

  /** This thread's start-up so far, and its transfer since that total was read. */
  static TimeApart since(long transferNanos) {
    return new TimeApart(
        SolveClock.startupNanos() / 1e6, (SolveClock.transferNanos() - transferNanos) / 1e6);
  }
}
