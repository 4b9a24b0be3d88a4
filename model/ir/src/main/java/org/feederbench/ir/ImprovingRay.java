package org.feederbench.ir;

/**
 * A direction in which every feasible point stays feasible and the objective improves without end.
 */
public final class ImprovingRay implements Certificate {
  private final double[] direction;

  private ImprovingRay(double[] direction) {
    this.direction = direction;
  }

  /** Takes one entry for each variable. The length doesn't matter. */
  public static ImprovingRay along(double[] direction) {
    return new ImprovingRay(direction.clone());
  }

  /** A copy of the direction. */
  public double[] direction() {
    return direction.clone();
  }
}
