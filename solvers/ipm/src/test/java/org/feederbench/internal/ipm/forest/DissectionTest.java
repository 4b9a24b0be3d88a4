package org.feederbench.internal.ipm.forest;

import static org.assertj.core.api.Assertions.assertThat;

import org.feederbench.internal.conic.Presolve;
import org.feederbench.internal.ipm.forest.schur.FrontPlan;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.feederbench.internal.ipm.forest.structure.SeparableObjective;
import org.feederbench.internal.ipm.forest.structure.Shapes;
import org.feederbench.ir.Problem;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many devices, each of which ties all trees together at one block. */
class DissectionTest {
  private static double work(Problem problem) {
    Blocks blocks = Blocks.find(problem).orElseThrow();
    Forest forest = blocks.arrange().orElseThrow();
    var presolve = new Presolve(problem, blocks.otherRows(), 1e-8);
    var objective = SeparableObjective.of(problem).orElseThrow();
    Border border =
        new ForestReader(problem, presolve, blocks, forest, objective)
            .read(blocks.otherRows())
            .orElseThrow();
    return FrontPlan.cheapest(forest, new Shapes(forest), border).work();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 2000})
  void theWorkGrowsInStepWithTheDevices(int reach) {
    double few = work(new Planted(1).alike(6, 400, reach).problem.build());
    double many = work(new Planted(1).alike(6, 1600, reach).problem.build());

    assertThat(many / few).isBetween(3.0, 5.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 200})
  void cutsChangeNoAnswer(int reach) {
    for (int seed = 0; seed < 4; seed++) {
      var planted = new Planted(seed);
      var problem = planted.alike(2 + seed, 140, reach).problem.build();

      var answer = ForestSolverTest.structured(problem, SolveOptions.DEFAULT).orElseThrow();

      assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
      ForestSolverTest.assertAgrees(problem, answer, seed);
    }
  }

  @Test
  void aRowAcrossTheTreeKeepsItsLeavesTogether() {
    var planted = new Planted(1).alike(3, 200, 4);
    planted.problem.require(planted.leaves.get(3).plus(planted.leaves.get(20)).equalTo(0.001));
    var problem = planted.problem.build();

    ForestSolverTest.assertAgrees(
        problem, ForestSolverTest.structured(problem, SolveOptions.DEFAULT).orElseThrow(), 1);
  }
}
