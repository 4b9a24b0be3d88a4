package org.feederbench.internal.mpc.exactness;

import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.mpc.formulation.BranchFlow;
import org.feederbench.internal.mpc.formulation.GridStep;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;

/** Terms that push a relaxed answer towards the physics. They change the objective alone. */
final class Penalties {
  private Penalties() {}

  /** The problem with this much more on the price of losses in its first {@code count} steps. */
  static Problem lossPrice(Relaxation relaxation, int count, double price) {
    return penalised(
        relaxation, count, price, (network, line) -> network.squaredCurrent(line).times(line.r()));
  }

  /**
   * One round of the penalty convex-concave procedure. Physics needs {@code l ≤ f = (P² + Q²) / ν}
   * beside the cone. As f is convex, its tangent at the point lies below it, so {@code l − tangent}
   * is never negative on the cone and bounds {@code l − f}: it is the slack, and needs no row.
   */
  static Problem convexConcave(
      Relaxation relaxation,
      int count,
      double penalty,
      ToDoubleFunction<Line> weight,
      double[] point) {
    return penalised(
        relaxation,
        count,
        penalty,
        (network, line) -> {
          double nu = network.sendingVoltage(line).valueAt(point);
          double p = network.realFlow(line).valueAt(point) / nu;
          double q = network.reactiveFlow(line).valueAt(point) / nu;
          Expression tangent =
              network
                  .realFlow(line)
                  .times(2 * p)
                  .plus(2 * q, network.reactiveFlow(line))
                  .minus(p * p + q * q, network.sendingVoltage(line));
          return network.squaredCurrent(line).minus(tangent).times(weight.applyAsDouble(line));
        });
  }

  private static Problem penalised(
      Relaxation relaxation,
      int count,
      double price,
      BiFunction<BranchFlow, Line, Expression> power) {
    Problem original = relaxation.problem();
    ProblemBuilder problem = Problems.variablesAndRowsOf(original);
    original.cones().forEach(problem::require);
    problem.copyObjectiveOf(original);
    double weight = price * relaxation.scenario().clock().stepHours();
    for (GridStep step : relaxation.steps().subList(0, count)) {
      for (Line line : relaxation.scenario().feeder().lines()) {
        problem.addToObjective(power.apply(step.network(), line).times(weight));
      }
    }
    return problem.build();
  }
}
