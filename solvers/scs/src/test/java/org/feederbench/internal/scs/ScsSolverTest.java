package org.feederbench.internal.scs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.feederbench.internal.conformance.SolverConformance;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.junit.jupiter.api.Test;

class ScsSolverTest extends SolverConformance {
  @Override
  protected Solver backend() {
    return new ScsSolver();
  }

  @Test
  void aWarmStartIsAnUpdateUntilTheMatrixChanges() {
    var scs = new ScsSolver();
    for (double[] data : new double[][] {{1, 1}, {2, 1}, {3, 1}, {3, 2}}) {
      var problem = new ProblemBuilder();
      var x = problem.variable();
      var y = problem.variable();
      problem.require(x.plus(y).times(data[1]).atLeast(data[0]));
      problem.addSquareToObjective(1, x);
      problem.addSquareToObjective(1, y);
      var answer =
          scs.solve(
              problem.build(), SolveOptions.DEFAULT.withWarmStart(true).withTimeLimitSeconds(600));
      assertThat(answer.point()[0]).isCloseTo(data[0] / data[1] / 2, within(1e-6));
      assertThat(scs.setUps()).isEqualTo((int) data[1]);
    }
  }
}
