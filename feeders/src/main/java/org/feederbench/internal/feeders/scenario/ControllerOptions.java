package org.feederbench.internal.feeders.scenario;

/**
 * Where a run departs from the paper's controller and its ideal world.
 *
 * @param jointAdmission whether the deferrable requests of one step are decided in one MIP
 * @param recover whether a plan that isn't exact is replaced by one that is, if one is found
 */
public record ControllerOptions(boolean jointAdmission, boolean recover, RealLife realLife) {
  public static final ControllerOptions PAPER = new ControllerOptions(false, false, RealLife.NONE);
}
