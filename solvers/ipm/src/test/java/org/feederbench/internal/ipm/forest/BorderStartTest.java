package org.feederbench.internal.ipm.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.ipm.InteriorPointSolver;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProofChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Test;

class BorderStartTest {
  /** From the middle of their bounds, forty shares would add up to twenty. */
  @Test
  void sharesWithASumAndLargeCostsTakeFewIterations() {
    int iterations = 0;
    for (int seed = 0; seed < 20; seed++) {
      Planted planted = new Planted(seed).trees(2, 4, 0);
      List<Expression> shares = new ArrayList<>();
      for (int k = 0; k < 40; k++) {
        shares.add(planted.problem.variable(0, 1));
        planted.problem.addToObjective(shares.get(k).times(100 * k));
      }
      planted.problem.require(Expression.sum(shares).equalTo(6));
      Problem problem = planted.problem.build();

      Solution answer = new InteriorPointSolver().solve(problem, SolveOptions.DEFAULT);

      assertThat(ProofChecker.check(problem, answer, SolveOptions.DEFAULT).holds())
          .as("seed %d", seed)
          .isTrue();
      iterations += answer.iterations();
    }
    // They take 181, and would take 325 from the middle with unpriced costs.
    assertThat(iterations).isLessThan(240);
  }
}
