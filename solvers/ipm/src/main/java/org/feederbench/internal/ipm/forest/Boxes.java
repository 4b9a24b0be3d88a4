package org.feederbench.internal.ipm.forest;

/**
 * Variables with bounds, either of which may be infinite, that cost {@code cost x + ½ curvature
 * x²}.
 */
final class Boxes {
  final double[] lower;
  final double[] upper;
  final double[] cost;
  final double[] curvature;

  Boxes(int count) {
    lower = new double[count];
    upper = new double[count];
    cost = new double[count];
    curvature = new double[count];
  }

  int size() {
    return lower.length;
  }
}
