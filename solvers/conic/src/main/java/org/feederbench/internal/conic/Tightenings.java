package org.feederbench.internal.conic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;

/**
 * The bounds that presolve took from rows. A multiplier that leans on such a bound belongs to the
 * row that it came from.
 */
final class Tightenings {
  private record Tightening(int row, int variable, double coefficient, boolean lower) {}

  final BitSet variables = new BitSet();
  private final List<Tightening> inOrder = new ArrayList<>();

  void add(int row, int variable, double coefficient, boolean lower) {
    variables.set(variable);
    inOrder.add(new Tightening(row, variable, coefficient, lower));
  }

  /** Undoes them, last first, since a later one may rest on an earlier one. */
  Multipliers undo(Problem problem, Multipliers presolved, double[] point) {
    if (inOrder.isEmpty()) {
      return presolved;
    }
    double[] y = presolved.rows();
    undo(problem, y, presolved.bounds(problem, point));
    return presolved.isFarkasRay()
        ? Multipliers.ofInfeasibility(y, presolved.cones())
        : Multipliers.ofOptimum(y, presolved.cones());
  }

  /** Changes y. Only the tightened variables' reduced costs need be right. */
  void undo(Problem problem, double[] y, double[] reduced) {
    for (int t = inOrder.size() - 1; t >= 0; t--) {
      Tightening each = inOrder.get(t);
      double lean = reduced[each.variable];
      if (each.lower ? lean > 0 : lean < 0) {
        double change = lean / each.coefficient;
        y[each.row] += change;
        Expression terms = problem.rows().get(each.row).terms();
        for (int k = 0; k < terms.size(); k++) {
          reduced[terms.variable(k)] -= change * terms.coefficient(k);
        }
        reduced[each.variable] = 0;
      }
    }
  }
}
