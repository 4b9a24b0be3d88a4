package org.feederbench.internal.feeders.scenario;

/**
 * Where a run departs from the paper's controller and its ideal world.
 *
 * @param jointAdmission whether the deferrable requests of one step are decided in one MIP
 * @param recover whether a plan that isn't exact is replaced by one that is, if one is found
 */
public record Conduct(boolean jointAdmission, boolean recover, RealLife realLife) {
  public static final Conduct PAPER = new Conduct(false, false, RealLife.NONE);
}
