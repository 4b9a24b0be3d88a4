package org.feederbench.api;

import java.util.OptionalDouble;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.ir.Solution;

/** What may be said of an answer once it has been checked, and a certificate has been sought. */
public final class Verification {
  /** Whose certificate proves an answer. */
  public enum Source {
    /** The one that came with it. */
    OWN,
    /** One that {@code ipm} found. */
    OTHER,
    /** The answer is not proven. */
    NONE
  }

  private final Ruling ruling;

  Verification(Ruling ruling) {
    this.ruling = ruling;
  }

  /**
   * The answer, with the certificate that proves it. A refuted one is {@code INACCURATE} if it has
   * a feasible point and {@code FAILED} otherwise, and its message says what was claimed.
   */
  public Solution answer() {
    return ruling.answer();
  }

  /** Whose certificate proves the answer's status. */
  public Source proof() {
    return Source.valueOf(ruling.proof().name());
  }

  /** Whether a certificate proves the answer's status. */
  public boolean isProven() {
    return ruling.isProven();
  }

  /** Whether a proof or a checked point contradicts what was claimed. */
  public boolean isRefuted() {
    return ruling.refuted();
  }

  /**
   * The proven bound on the optimum: from below when minimising, and from above when maximising.
   */
  public OptionalDouble bound() {
    return Double.isFinite(ruling.bound())
        ? OptionalDouble.of(ruling.bound())
        : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return answer() + (isProven() ? ", proven" : ", not proven");
  }
}
