package org.feederbench.internal.mpc.run;

import java.util.List;
import java.util.Optional;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.mpc.formulation.Reference;

/**
 * Stage 1's result: the reference, its objective and the gap reached, and the exactness of each of
 * its steps.
 *
 * @param findings empty unless the run was examined
 */
public record Stage1Result(
    Reference reference,
    double objective,
    double tolerance,
    Ruling.Source proof,
    List<Exactness> exactness,
    List<ExactnessFinding> findings,
    Optional<Recovery> recovery) {
  public long exactSteps() {
    return exactness.stream().filter(Exactness::isExact).count();
  }

  /** Only then is recursive feasibility a fact about the real feeder. */
  public boolean isExact() {
    return exactSteps() == exactness.size();
  }
}
