package org.feederbench.internal.mpc.run;

import java.util.List;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.mpc.formulation.Limit;

/**
 * The decision on a request.
 *
 * @param delay in steps from the rounded arrival; 0 unless admitted
 * @param reason why it wasn't admitted, or a caveat if it was; may be empty
 * @param offer to a refused shapeable load, in a run that makes offers
 * @param blockedBy each kind of limit whose lifting alone admits a refused request, in a run that
 *     explains refusals
 * @param proven false if the delay may not be the least, the offer not the best, or a kind may be
 *     missing from {@code blockedBy}; the reason then says so
 */
public record Admission(
    Request request,
    Decision decision,
    int delay,
    String reason,
    Offer offer,
    List<Limit> blockedBy,
    boolean proven) {
  public Admission(Request request, Decision decision, int delay, String reason) {
    this(request, decision, delay, reason, Offer.NONE, List.of(), true);
  }

  /** Only {@link #REFUSED} says that the request can't be served. */
  public enum Decision {
    ADMITTED,
    REFUSED,
    UNDECIDED,
    AFTER_THE_RUN
  }

  public Admission with(Offer other) {
    return new Admission(request, decision, delay, reason, other, blockedBy, proven);
  }

  public Admission withBlockedBy(List<Limit> limits) {
    return new Admission(request, decision, delay, reason, offer, List.copyOf(limits), proven);
  }

  /** With one more clause in its reason. */
  public Admission noting(String clause) {
    return new Admission(
        request,
        decision,
        delay,
        reason.isEmpty() ? clause : reason + "; " + clause,
        offer,
        blockedBy,
        proven);
  }

  /** With a doubt, which completes the words "it is not proven that". */
  public Admission unproven(String doubt) {
    return new Admission(request, decision, delay, reason, offer, blockedBy, false)
        .noting("it is not proven that " + doubt);
  }

  public boolean isAdmitted() {
    return decision == Decision.ADMITTED;
  }
}
