package org.feederbench.internal.ipm;

/** How both methods measure the duality gap. */
public final class Gap {
  private Gap() {}

  /**
   * What a gap is relative to, given the objective without its constant. A constant can't loosen
   * the test. It tightens it, as far as rounding allows, if it cancels.
   *
   * @param least what stands for an objective that is smaller still
   */
  public static double unit(double objective, double constant, double least) {
    double size = Math.max(Math.abs(objective + constant), 1e-4 * Math.abs(objective));
    return Math.max(least, Math.min(size, Math.abs(objective)));
  }
}
