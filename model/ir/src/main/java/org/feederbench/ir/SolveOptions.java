package org.feederbench.ir;

import java.util.OptionalInt;

/** Immutable settings for one solve. */
public final class SolveOptions {
  /** A tolerance of 1e-8, and no limits but the solver's own on iterations. */
  public static final SolveOptions DEFAULT =
      new SolveOptions(1e-8, Double.POSITIVE_INFINITY, OptionalInt.empty());

  private final double tolerance;
  private final double timeLimitSeconds;
  private final OptionalInt iterationLimit;

  private SolveOptions(double tolerance, double timeLimitSeconds, OptionalInt iterationLimit) {
    this.tolerance = tolerance;
    this.timeLimitSeconds = timeLimitSeconds;
    this.iterationLimit = iterationLimit;
  }

  /** The residuals and optimality gap to reach: absolute for quantities under 1, else relative. */
  public double tolerance() {
    return tolerance;
  }

  /** Wall-clock time for the whole solve, set-up included; infinite if there is no limit. */
  public double timeLimitSeconds() {
    return timeLimitSeconds;
  }

  /** The most iterations in one continuous solve. */
  public OptionalInt iterationLimit() {
    return iterationLimit;
  }

  public SolveOptions withTolerance(double value) {
    if (!(value > 0 && value < 1)) {
      throw new IllegalArgumentException("the tolerance must be between 0 and 1, not " + value);
    }
    return new SolveOptions(value, timeLimitSeconds, iterationLimit);
  }

  public SolveOptions withTimeLimitSeconds(double seconds) {
    if (!(seconds >= 0)) {
      throw new IllegalArgumentException("the time limit must be 0 or more, not " + seconds);
    }
    return new SolveOptions(tolerance, seconds, iterationLimit);
  }

  public SolveOptions withIterationLimit(int iterations) {
    if (iterations < 0) {
      throw new IllegalArgumentException(
          "the iteration limit must be 0 or more, not " + iterations);
    }
    return new SolveOptions(tolerance, timeLimitSeconds, OptionalInt.of(iterations));
  }
}
