package org.feederbench.internal.ipm.forest.iterate;

import org.feederbench.internal.ipm.forest.kernels.Fields;

/** Sets the records of bounded variables. */
public final class BoxRecords {
  private BoxRecords() {}

  /** Starts a variable at a value inside its bounds, on the central path for μ. */
  public static void start(double[] r, int i, double value, double lower, double upper, double mu) {
    r[i + Fields.X] = value;
    startSide(r, i + Fields.LOWER, 1, value - lower, mu);
    startSide(r, i + Fields.UPPER, -1, upper - value, mu);
  }

  /** An infinite distance means no bound. */
  private static void startSide(double[] r, int i, double side, double distance, double mu) {
    boolean exists = Double.isFinite(distance);
    r[i + Fields.SIGN] = exists ? side : 0;
    r[i + Fields.SLACK] = exists ? distance : 1;
    r[i + Fields.DUAL] = exists ? mu / distance : 0;
  }
}
