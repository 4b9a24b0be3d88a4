package org.feederbench.internal.ir.proof;

import java.util.Optional;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;

/**
 * How accurate a solver's own multipliers are, as it gave them. Both measures are absolute under 1
 * and relative above, as in {@link ResidualChecker}.
 *
 * @param residual the largest reduced cost that has no bound to lean on
 * @param gap between the objective and the dual objective
 */
public record DualErrors(double residual, double gap) {
  /** Empty unless the answer has a point and the multipliers of an optimum. */
  public static Optional<DualErrors> of(Problem problem, Solution answer) {
    if (!answer.hasPoint()
        || !(answer.certificate().orElse(null) instanceof Multipliers multipliers)
        || multipliers.isFarkasRay()) {
      return Optional.empty();
    }
    double[] point = answer.point();
    Lagrangian lagrangian = new Lagrangian(problem);
    double objective =
        (problem.objective().isMaximised() ? -1 : 1) * problem.objective().valueAt(point);
    return lagrangian
        .vectorOf(multipliers, point)
        .map(
            v -> {
              DualBound dual = new DualBound(lagrangian, Box.of(problem), false, point);
              double gap =
                  Math.abs(objective - dual.estimate(v)) / Math.max(1, Math.abs(objective));
              return new DualErrors(dual.residual(v), gap);
            });
  }
}
