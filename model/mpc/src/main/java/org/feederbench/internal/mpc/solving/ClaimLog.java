package org.feederbench.internal.mpc.solving;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.ir.Solver;

/** What settling the claims of one run has found, and how long it took. */
public final class ClaimLog {
  private final Proofs proofs;
  private final List<Refutation> refutations = new ArrayList<>();
  private String subject = "";
  private long proofNanos;

  public ClaimLog(Proofs proofs) {
    this.proofs = proofs;
  }

  /** Names what the next claims are about. */
  public void turnTo(String next) {
    subject = next;
  }

  public List<Refutation> refutations() {
    return List.copyOf(refutations);
  }

  /** A clock that stands still while a claim is settled. */
  long nanoTime() {
    return System.nanoTime() - proofNanos;
  }

  boolean requiresProofs() {
    return proofs.required();
  }

  /** The solver's referee, off the clock. */
  Referee refereeOf(Solver solver) {
    Referee referee = proofs.referees().apply(solver);
    return (problem, claim, accuracy) -> {
      long started = System.nanoTime();
      Ruling ruling = referee.settle(problem, claim, accuracy);
      proofNanos += System.nanoTime() - started;
      return ruling;
    };
  }

  void refuted(Solver solver, String message) {
    refutations.add(new Refutation(solver.name(), subject, message));
  }
}
