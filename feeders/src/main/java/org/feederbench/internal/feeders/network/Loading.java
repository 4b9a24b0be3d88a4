package org.feederbench.internal.feeders.network;

/** The current through a rated line, as a share of its rating. */
public record Loading(Line line, double share) {
  /** A current held at its rating may exceed it by this share, for a solver's tolerance. */
  public static final double TOLERANCE = 1e-3;

  public double percent() {
    return 100 * share;
  }

  /** Whether it is above 100 %, by more than {@link #TOLERANCE} if a solver held it there. */
  public boolean isOverload(boolean enforced) {
    return share > 1 + (enforced ? TOLERANCE : 0);
  }
}
