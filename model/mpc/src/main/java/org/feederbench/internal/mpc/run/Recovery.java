package org.feederbench.internal.mpc.run;

import java.util.Locale;
import java.util.Optional;

/**
 * An attempt to replace a plan that isn't exact.
 *
 * @param price what was added to the price of losses, or the last penalty, in $/MWh; NaN if nothing
 *     was found
 * @param relaxedObjective the relaxation's optimum, which no physical plan can beat
 * @param gap how far the new plan's objective is above that; NaN if nothing was found
 * @param before the test of the relaxed optimum's first step
 * @param obstacle if nothing was found, the worst true voltage of the nearest miss
 * @param overload the same for a rating that is enforced
 */
public record Recovery(
    Method method,
    double price,
    double relaxedObjective,
    double gap,
    Exactness before,
    Optional<Violation> obstacle,
    Optional<Overload> overload) {
  /** No solver tells an objective this small from 0. */
  public static final double ZERO_OBJECTIVE = 1e-8;

  /** What worked. */
  public enum Method {
    LOSS_PRICE,
    CONVEX_CONCAVE,
    NOT_FOUND,
    /** The applied step was exact as it stood, and nothing cured the later ones. */
    NOT_FOUND_AHEAD;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** (physical − relaxed) / |physical|, as PGLib has it; NaN if the objective is 0. */
  public double relativeGap() {
    double physical = Math.abs(relaxedObjective + gap);
    return physical > ZERO_OBJECTIVE ? gap / physical : Double.NaN;
  }

  public boolean isFound() {
    return method == Method.LOSS_PRICE || method == Method.CONVEX_CONCAVE;
  }
}
