package org.feederbench.ir;

import java.util.OptionalDouble;
import org.feederbench.internal.ir.proof.Findings;

/** What {@link ProofChecker} found of one answer. */
public final class Proof {
  private final Findings findings;

  Proof(Findings findings) {
    this.findings = findings;
  }

  /** Whether the answer's status is proven by its own point and certificate. */
  public boolean holds() {
    return findings.flaw().isEmpty();
  }

  /** Why the proof doesn't hold; empty if it does. */
  public String flaw() {
    return findings.flaw();
  }

  /**
   * The proven bound on the optimum: from below when minimising, and from above when maximising. It
   * may be there even if the proof doesn't hold.
   */
  public OptionalDouble bound() {
    return Double.isFinite(findings.bound())
        ? OptionalDouble.of(findings.bound())
        : OptionalDouble.empty();
  }

  /** The distance from the point's objective to the bound, relative to the objective's size. */
  public OptionalDouble gap() {
    return Double.isFinite(findings.gap())
        ? OptionalDouble.of(findings.gap())
        : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return holds() ? "proven" : "not proven: " + flaw();
  }
}
