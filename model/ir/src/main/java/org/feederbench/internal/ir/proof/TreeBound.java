package org.feederbench.internal.ir.proof;

import java.util.Optional;
import java.util.function.Function;
import org.feederbench.internal.ir.SumOfSquares;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.ir.Branching;
import org.feederbench.ir.Certificate;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;

/**
 * The bound that a certificate proves on the objective as minimised: that of its multipliers, or
 * the least of its leaves'. It is infinite where there is no feasible point.
 */
public final class TreeBound {
  /** The deepest tree that is kept or read. */
  public static final int MOST_DEPTH = 2000;

  private final Problem problem;
  private final Lagrangian lagrangian;
  private final ObjectiveSteps steps;
  private final boolean contradictoryRow;
  private final boolean convex;

  /** What the bound should show: the optimum is near this point, or there is no point. */
  @SuppressWarnings("ArrayRecordComponent")
  record Goal(double[] point, double[] sizes, double enough, double unit) {}

  TreeBound(Problem problem) {
    this.problem = problem;
    lagrangian = new Lagrangian(problem);
    steps = new ObjectiveSteps(problem);
    contradictoryRow = hasCrossedLimits(PackedRows.of(problem));
    convex = !problem.objective().isQuadratic() || SumOfSquares.isConvex(problem);
  }

  private static boolean hasCrossedLimits(PackedRows rows) {
    for (int i = 0; i < rows.count(); i++) {
      if (Box.cross(rows.lower(i), rows.upper(i))) {
        return true;
      }
    }
    return false;
  }

  Goal optimumAt(double[] point, double allowedGap, double unit) {
    double objective =
        (problem.objective().isMaximised() ? -1 : 1) * problem.objective().valueAt(point);
    return new Goal(
        point,
        new Sizes(problem, point).ofVariables(),
        Math.min(objective - allowedGap, steps.roundingUpTo(objective)),
        unit);
  }

  Goal infeasibility() {
    double[] origin = new double[problem.variableCount()];
    return new Goal(origin, new Sizes(problem, origin).ofVariables(), Double.POSITIVE_INFINITY, 0);
  }

  double of(Certificate certificate, Goal goal) {
    return steps.roundUp(of(certificate, Box.of(problem), goal, 0));
  }

  private double of(Certificate certificate, Box box, Goal goal, int depth) {
    if (contradictoryRow || box.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    if (certificate instanceof Branching node && isValid(node) && depth < MOST_DEPTH) {
      double down = of(node.down(), box.down(node), goal, depth + 1);
      return down == DualBound.NONE
          ? down
          : Math.min(down, of(node.up(), box.up(node), goal, depth + 1));
    }
    if (certificate instanceof Multipliers leaf && (convex || leaf.isFarkasRay())) {
      double[] near = leaf.tangentPoint().orElse(goal.point);
      return lagrangian
          .vectorOf(leaf, near)
          .map(v -> new DualBound(lagrangian, box, leaf.isFarkasRay(), near).prove(v, goal))
          .orElse(DualBound.NONE);
    }
    return DualBound.NONE;
  }

  private boolean isValid(Branching node) {
    return node.variable() >= 0
        && node.variable() < problem.variableCount()
        && problem.isInteger(node.variable())
        && Math.abs((double) node.split()) < 0x1p52;
  }

  /** The tree with each leaf that falls short of the goal replaced by what is found for its box. */
  Certificate mended(
      Certificate tree, Box box, Goal goal, Function<Box, Optional<Certificate>> mend) {
    if (tree instanceof Branching node && isValid(node)) {
      return Branching.on(
          node.variable(),
          node.split(),
          mended(node.down(), box.down(node), goal, mend),
          mended(node.up(), box.up(node), goal, mend));
    }
    return of(tree, box, goal, 0) >= goal.enough ? tree : mend.apply(box).orElse(tree);
  }
}
