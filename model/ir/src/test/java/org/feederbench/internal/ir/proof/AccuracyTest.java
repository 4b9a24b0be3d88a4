package org.feederbench.internal.ir.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
  /** x + y = 3e-13 is missed by most of its size. Whether that matters depends on the cost of x. */
  @ParameterizedTest
  @CsvSource({"1, 0.05, true", "1e12, 0.05, false", "1, 1e-13, false"})
  void aTinyRowIsForgivenOnlyIfMeetingItChangesNothing(
      double cost, double upper, boolean feasible) {
    var builder = new ProblemBuilder();
    var x = builder.variable(0, upper);
    var y = builder.variable(0, upper);
    builder.require(x.plus(y).equalTo(3e-13));
    builder.addToObjective(builder.variable(1, 2).plus(cost, x));

    assertThat(
            Accuracy.strict(SolveOptions.DEFAULT)
                .pointFlaw(builder.build(), new double[] {1e-14, 1e-14, 1})
                .isEmpty())
        .isEqualTo(feasible);
  }
}
