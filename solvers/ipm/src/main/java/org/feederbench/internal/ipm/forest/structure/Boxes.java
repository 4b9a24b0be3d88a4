package org.feederbench.internal.ipm.forest.structure;

/**
 * Variables with bounds, either of which may be infinite, that cost {@code cost x + ½ curvature
 * x²}.
 */
public final class Boxes {
  public final double[] lower;
  public final double[] upper;
  public final double[] cost;
  public final double[] curvature;

  public Boxes(int count) {
    lower = new double[count];
    upper = new double[count];
    cost = new double[count];
    curvature = new double[count];
  }

  public int size() {
    return lower.length;
  }
}
