package org.feederbench.internal.bridges;

import static org.assertj.core.api.Assertions.assertThat;

import org.feederbench.ir.ProblemBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecessionTest {
  @ParameterizedTest
  @CsvSource({"1, false, false", "-1, false, true", "1, true, true", "-1, true, false"})
  void aRayIsPossibleOnlyAwayFromTheBounds(double cost, boolean maximised, boolean possible) {
    ProblemBuilder problem = new ProblemBuilder();
    problem.variable();
    problem.addToObjective(problem.variable(0, Double.POSITIVE_INFINITY).times(cost));
    if (maximised) {
      problem.maximise();
    }

    assertThat(Recession.isPossible(problem.build())).isEqualTo(possible);
  }
}
