package org.feederbench.internal.mpc.run;

import java.util.Locale;
import java.util.Optional;
import org.feederbench.internal.ir.proof.Ruling;

/**
 * One step of the closed loop.
 *
 * @param objective stage 2's, at the plan that was applied
 * @param operation under the true loads
 * @param exactness under the loads that the controller expected
 * @param margin how far stage 2's limits had to give for rounding; nearly always 0
 * @param tolerance the optimality gap reached: 1e-8, unless the solver couldn't
 * @param proof whose certificate proves stage 2's optimum
 * @param solveMillis wall-clock time of stage 2, with its repeats and without its proofs; not a
 *     benchmark
 * @param recovery empty unless recovery is on and the relaxed plan needed it
 */
public record Step(
    int index,
    double objective,
    Operation operation,
    Exactness exactness,
    double margin,
    double tolerance,
    Ruling.Source proof,
    double solveMillis,
    Control control,
    Optional<Recovery> recovery,
    Plan plan) {
  /** {@link Recovery#relativeGap}: 0 for a plan that needed no recovery, NaN if it found none. */
  public double relaxationGap() {
    boolean known = exactness.isExact() && Math.abs(objective) > Recovery.ZERO_OBJECTIVE;
    return recovery.map(Recovery::relativeGap).orElse(known ? 0 : Double.NaN);
  }

  /** Where the set-points came from. */
  public enum Control {
    NORMAL,
    /** Stage 2 had no solution, and its limits were softened. */
    SOFT,
    /** Even that had none: batteries and shapeable loads stood still. */
    IDLE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether the relaxed optimum, which the prices come from, is physical at the applied step. */
  public boolean hasPhysicalPrices() {
    return recovery.map(Recovery::before).orElse(exactness).isExact();
  }
}
