package org.feederbench.internal.ipm.forest;

import org.feederbench.internal.ipm.forest.iterate.PassTotals;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Boxes;
import org.feederbench.internal.ipm.forest.structure.Forest;

/**
 * How large a forest's numbers are. The tolerance is absolute under 1, which would say nothing of a
 * problem whose numbers are all far smaller; for such a problem the unit shrinks with them.
 *
 * @param primal the most that the right-hand sides and the leaves can add to an equation
 * @param objective how far the bounded variables, and the cones' at their likely sizes, can move
 *     the objective
 */
record DataSizes(double primal, double objective) {
  private static final double FAR_SMALLER = 100;

  static DataSizes of(Forest forest, Border border) {
    double primal = 0;
    double objective = reach(forest.v) + reach(border.boxes());
    for (int i = 0; i < forest.slots; i++) {
      primal = PassTotals.larger(PassTotals.larger(primal, forest.pRight[i]), forest.qRight[i]);
      if (forest.lCost[i] != 0) {
        objective += Math.abs(forest.lCost[i]) / (forest.balance[i] * forest.balance[i]);
      }
      if (forest.pCost[i] != 0 || forest.qCost[i] != 0) {
        objective += (Math.abs(forest.pCost[i]) + Math.abs(forest.qCost[i])) / forest.balance[i];
      }
    }
    for (int j = 0; j < border.start()[forest.trees()]; j++) {
      primal = PassTotals.larger(primal, border.weight()[j] * width(border.boxes(), j));
    }
    for (double right : border.right()) {
      primal = PassTotals.larger(primal, right);
    }
    return new DataSizes(primal, objective);
  }

  private static double reach(Boxes boxes) {
    double sum = 0;
    for (int j = 0; j < boxes.size(); j++) {
      double width = width(boxes, j);
      sum += width * (Math.abs(boxes.cost[j]) + boxes.curvature[j] * width / 2);
    }
    return sum;
  }

  private static double width(Boxes boxes, int j) {
    double width = boxes.upper[j] - boxes.lower[j];
    return width < Double.POSITIVE_INFINITY ? width : 0;
  }

  double primalUnit() {
    return primal == 0 ? 1 : Math.min(1, FAR_SMALLER * primal);
  }

  double objectiveUnit() {
    return objective == 0 ? 1 : Math.min(1, objective);
  }
}
