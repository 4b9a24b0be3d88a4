package org.feederbench.internal.ipm.general;

/**
 * All the linear algebra that the method needs: solving
 *
 * <pre>
 * [P   A' ] [x]   [rx]
 * [A  −W² ] [z] = [rz]
 * </pre>
 *
 * <p>where W is the cones' scaling, and 0 in the equality rows.
 */
interface KktSolver {
  /** Prepares for solves at the present scaling. */
  void factor(Cones cones);

  /**
   * May be inexact, as the caller refines; but between factorisations it must be one linear map.
   */
  void solve(double[] rx, double[] rz, double[] x, double[] z);
}
