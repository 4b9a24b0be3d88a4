package org.feederbench.internal.mpc.run;

import org.feederbench.internal.feeders.scenario.Request;

/**
 * The decision on a request.
 *
 * @param delay in steps from the rounded arrival; 0 unless admitted
 * @param reason why it wasn't admitted, or a caveat if it was; may be empty
 */
public record Admission(Request request, Decision decision, int delay, String reason) {
  /** Only {@link #REFUSED} says that the request can't be served. */
  public enum Decision {
    ADMITTED,
    REFUSED,
    UNDECIDED,
    AFTER_THE_RUN
  }

  public boolean isAdmitted() {
    return decision == Decision.ADMITTED;
  }
}
