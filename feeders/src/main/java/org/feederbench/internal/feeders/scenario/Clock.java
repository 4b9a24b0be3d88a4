package org.feederbench.internal.feeders.scenario;

/** The step, and the lengths in steps of the run, the horizon and the reference period. */
public record Clock(double stepHours, int runSteps, int horizonSteps, int referenceSteps) {
  /** No time may lie beyond this step: the terminal set has rows for every step of a stay. */
  public static final int MOST_STEPS = 100_000;

  /** The share of a step within which a time counts as on its boundary. */
  public static final double NOISE = 1e-9;

  public double hours(int steps) {
    return steps * stepHours;
  }

  public int roundUp(double hours) {
    return (int) Math.ceil(hours / stepHours - NOISE);
  }

  public int roundDown(double hours) {
    return (int) Math.floor(hours / stepHours + NOISE);
  }
}
