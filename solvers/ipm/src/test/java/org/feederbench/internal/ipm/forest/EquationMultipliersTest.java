package org.feederbench.internal.ipm.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.feederbench.internal.ipm.InteriorPointSolver;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Test;

class EquationMultipliersTest {
  /** A store ends where it began, at a level without bounds, as a battery does in stage 1. */
  @Test
  void aFreeVariableIsLeftWithNoReducedCost() {
    for (int seed = 0; seed < 20; seed++) {
      Planted planted = new Planted(seed).alike(2, 8, 2);
      Expression first = planted.problem.variable();
      Expression level = first;
      for (int k = 0; k < 6; k++) {
        Expression flow = planted.problem.variable(-1, 1);
        planted.problem.addSquareToObjective(1, flow.plus(planted.between(0.2, 0.8)));
        Expression next = planted.problem.variable(0, 5);
        planted.problem.require(next.equalTo(level.plus(flow)));
        level = next;
      }
      planted.problem.require(level.equalTo(first));
      Problem problem = planted.problem.build();

      Solution answer =
          new InteriorPointSolver().solve(problem, SolveOptions.DEFAULT.withTolerance(1e-10));

      assertThat(
              answer.multipliers().orElseThrow().bounds(problem, answer.point())[first.variable(0)])
          .as("seed %d", seed)
          .isCloseTo(0, within(1e-15));
    }
  }
}
