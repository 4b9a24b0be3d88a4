package org.feederbench.internal.ir;

import org.feederbench.ir.SolveOptions;

/** The end of a solve's time limit, counted from when this is made. */
public final class Deadline {
  private final long startNanos = System.nanoTime();
  private final SolveOptions options;

  public Deadline(SolveOptions options) {
    this.options = options;
  }

  public boolean hasPassed() {
    return secondsLeft() == 0;
  }

  /** The options, with the time that is left as their limit. */
  public SolveOptions remaining() {
    return options.withTimeLimitSeconds(secondsLeft());
  }

  private double secondsLeft() {
    return Math.max(0, options.timeLimitSeconds() - (System.nanoTime() - startNanos) / 1e9);
  }
}
