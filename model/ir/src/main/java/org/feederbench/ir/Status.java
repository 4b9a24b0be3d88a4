package org.feederbench.ir;

import java.util.Locale;

/** Why a solve ended. Whether it left a point is a separate matter: see {@link Solution}. */
public enum Status {
  OPTIMAL,
  /** There is a point, but not to the tolerance asked for. It proves nothing. */
  INACCURATE,
  /** No point meets the constraints. */
  INFEASIBLE,
  /** There is a feasible point, and the objective improves from it without end. */
  UNBOUNDED,
  INFEASIBLE_OR_UNBOUNDED,
  TIME_LIMIT,
  ITERATION_LIMIT,
  FAILED,
  /** The problem holds something that the solver can't take. */
  UNSUPPORTED;

  /** The name in files and on screen, such as {@code time_limit}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
