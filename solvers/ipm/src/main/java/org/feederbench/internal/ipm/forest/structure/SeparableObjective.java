package org.feederbench.internal.ipm.forest.structure;

import java.util.Optional;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Objective;
import org.feederbench.ir.Problem;

/** {@code constant + Σ cost x + ½ curvature x²}, to be minimised. */
public final class SeparableObjective {
  public final double[] cost;
  public final double[] curvature;
  public final double constant;

  private final double sense;

  private SeparableObjective(double[] cost, double[] curvature, double constant, double sense) {
    this.sense = sense;
    this.cost = cost;
    this.curvature = curvature;
    this.constant = constant;
  }

  /** Empty if the objective has a product of two variables. */
  public static Optional<SeparableObjective> of(Problem problem) {
    Objective objective = problem.objective();
    double sense = objective.isMaximised() ? -1 : 1;
    double[] cost = new double[problem.variableCount()];
    double[] curvature = new double[cost.length];
    Expression linear = objective.linear();
    for (int k = 0; k < linear.size(); k++) {
      cost[linear.variable(k)] = sense * linear.coefficient(k);
    }
    for (int j = 0; objective.isQuadratic() && j < cost.length; j++) {
      Expression row = objective.quadraticRow(j);
      if (row.size() == 1 && row.variable(0) == j) {
        curvature[j] = 2 * sense * row.coefficient(0);
      } else if (row.size() > 0) {
        return Optional.empty();
      }
    }
    return Optional.of(new SeparableObjective(cost, curvature, sense * linear.constant(), sense));
  }

  /** In the problem's own sense. */
  public double valueAt(double[] point) {
    double value = constant;
    for (int j = 0; j < point.length; j++) {
      value += point[j] * (cost[j] + 0.5 * curvature[j] * point[j]);
    }
    return sense * value;
  }
}
