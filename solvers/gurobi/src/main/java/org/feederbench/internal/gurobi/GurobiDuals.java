package org.feederbench.internal.gurobi;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.feederbench.internal.ir.VariableCones;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/**
 * Gurobi's dual values as the IR's multipliers. Its {@code Pi} and {@code QCPi} are the rates at
 * which the objective, in its own sense, changes with each right-hand side.
 */
final class GurobiDuals {
  private GurobiDuals() {}

  /**
   * The multipliers of an optimum.
   *
   * @param point with the variables that {@link VariableCones} added
   * @param pi one for each of {@link GurobiInput#constraints}
   * @param qcPi one for each of {@link GurobiInput#cones}
   */
  static Multipliers ofOptimum(Problem original, double[] point, double[] pi, double[] qcPi) {
    Problem restated = VariableCones.restate(original);
    double sense = original.objective().isMaximised() ? -1 : 1;
    double[] y = byRow(restated, pi, sense);
    DoubleStream.Builder z = DoubleStream.builder();
    int tie = original.rows().size();
    int next = 0;
    for (Cone cone : original.cones()) {
      boolean kept = cone.entries().size() > cone.sides();
      double[] gradient =
          kept ? gradient(restated.cones().get(next), point) : new double[cone.entries().size()];
      double rate = kept ? sense * qcPi[next++] : 0;
      boolean[] tied = VariableCones.tiedEntries(original, cone);
      for (int k = 0; k < tied.length; k++) {
        // The equation that ties an entry to its variable also carries that variable's bound.
        z.add(tied[k] ? y[tie++] : rate * gradient[k]);
      }
    }
    return Multipliers.ofOptimum(Arrays.copyOf(y, original.rows().size()), z.build().toArray());
  }

  /** Takes {@code FarkasDual} of a linear problem, whose weighted sum is a violated "at most". */
  static Multipliers ofInfeasibility(Problem linear, double[] farkasDual) {
    return Multipliers.ofInfeasibility(byRow(linear, farkasDual, -1), new double[0]);
  }

  /** A range was two of Gurobi's rows. */
  private static double[] byRow(Problem problem, double[] values, double factor) {
    double[] y = new double[problem.rows().size()];
    for (int i = 0, next = 0; i < y.length; i++) {
      Row row = problem.rows().get(i);
      if (Double.isFinite(row.lower())) {
        y[i] += factor * values[next++];
      }
      if (Double.isFinite(row.upper()) && row.lower() != row.upper()) {
        y[i] += factor * values[next++];
      }
    }
    return y;
  }

  /** Of {@code ‖w‖² − t²} or {@code ‖w‖² − a b}, by entry. */
  private static double[] gradient(Cone cone, double[] point) {
    double[] values = cone.entries().stream().mapToDouble(entry -> entry.valueAt(point)).toArray();
    double[] gradient = Arrays.stream(values).map(value -> 2 * value).toArray();
    gradient[0] = cone.isRotated() ? -values[1] : -2 * values[0];
    if (cone.isRotated()) {
      gradient[1] = -values[0];
    }
    return gradient;
  }
}
