package org.feederbench.internal.mpc.solving;

import java.util.function.Function;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.ir.Solver;

/**
 * Who settles the solvers' claims in a closed loop.
 *
 * @param referees gives the referee of a solver's claims
 * @param required whether a refusal needs a proof; if not, the loop acts on what is claimed
 */
public record Proofs(Function<Solver, Referee> referees, boolean required) {
  /** No request is refused without a proof, and no refuted claim is acted on. */
  public static Proofs by(Function<Solver, Referee> referees) {
    return new Proofs(referees, true);
  }

  /**
   * For a timed loop, which acts on the claims. The referee sees each claim that the loop rests on,
   * and may keep it to settle once the clock has stopped.
   */
  public static Proofs leftTo(Referee referee) {
    return new Proofs(solver -> referee, false);
  }
}
