package org.feederbench.internal.mpc.solving;

import org.feederbench.ir.Solver;

/**
 * Who solves what in a closed loop.
 *
 * @param main takes stage 2 and plug and play: cones, a quadratic objective and integers
 * @param reference takes stage 1
 * @param centring {@code ipm}, which breaks ties between equally good plans
 */
public record Solvers(Solver main, Solver reference, Solver centring, Proofs proofs) {
  public static Solvers allBy(Solver interiorPoint, Proofs proofs) {
    return new Solvers(interiorPoint, interiorPoint, interiorPoint, proofs);
  }
}
