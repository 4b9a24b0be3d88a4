package org.feederbench.internal.mpc.run;

import org.feederbench.internal.feeders.scenario.Request;

/**
 * The decision on a request.
 *
 * @param delay in steps from the rounded arrival; 0 unless admitted
 * @param reason why it wasn't admitted, or a caveat if it was; may be empty
 * @param offer to a refused shapeable load, in a run that makes offers
 */
public record Admission(Request request, Decision decision, int delay, String reason, Offer offer) {
  public Admission(Request request, Decision decision, int delay, String reason) {
    this(request, decision, delay, reason, Offer.NONE);
  }

  /** Only {@link #REFUSED} says that the request can't be served. */
  public enum Decision {
    ADMITTED,
    REFUSED,
    UNDECIDED,
    AFTER_THE_RUN
  }

  public Admission with(Offer other) {
    return new Admission(request, decision, delay, reason, other);
  }

  public boolean isAdmitted() {
    return decision == Decision.ADMITTED;
  }
}
