package org.feederbench.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.ProblemCodec;
import org.junit.jupiter.api.Test;

class ProblemBuilderTest {
  private final ProblemBuilder builder = new ProblemBuilder();
  private final Expression x = builder.variable();
  private final Expression y = builder.integerVariable(-1, 4);

  @Test
  void termsAreMergedSortedAndFreeOfZeros() {
    assertThat(y.plus(2, x).plus(y).plus(3)).hasToString("2.0 x0 + 2.0 x1 + 3.0");
    assertThat(y.plus(x).minus(y)).hasToString("1.0 x0 + 0.0");
  }

  @Test
  void aProductExpandsWithItsConstants() {
    builder.addProductToObjective(2, x.plus(3, y).plus(1), x.minus(y).plus(-5));
    assertThat(builder.build().objective().valueAt(new double[] {2, 7})).isEqualTo(2 * 24 * -10);
  }

  @Test
  void aProblemDoesNotChangeWithItsBuilder() {
    builder.require(x.plus(1).atMost(3));
    Problem first = builder.build();
    for (int i = 0; i < 100; i++) {
      builder.require(builder.integerVariable(0, 1).atMost(i));
    }
    assertThat(first.variableCount()).isEqualTo(2);
    assertThat(first.rows()).singleElement().extracting(Row::upper).isEqualTo(2.0);
  }

  @Test
  void refusesNumbersThatAreNotFiniteAndStrangeVariables() {
    assertThatThrownBy(() -> builder.require(x.times(Double.NaN).atMost(1)))
        .hasMessageContaining("row 0 is not finite");
    assertThatThrownBy(() -> builder.require(x.atMost(Double.NaN)))
        .hasMessageContaining("row 0 has the limits");
    assertThatThrownBy(() -> builder.variable(Double.POSITIVE_INFINITY, 1))
        .hasMessageContaining("variable 2");
    assertThatThrownBy(() -> builder.require(Cone.plainCone(Expression.ofVariable(9))))
        .hasMessageContaining("variable 9");
  }

  @Test
  void theCodecKeepsEverything() throws IOException {
    builder.require(x.times(0.1).plus(y).between(1, 2));
    builder.require(Cone.rotatedCone(x.plus(1), y, Expression.of(3)));
    builder.addSquareToObjective(-1, x.plus(y).plus(2));
    builder.maximise();
    var bytes = new ByteArrayOutputStream();
    ProblemCodec.write(builder.build(), new DataOutputStream(bytes));
    Problem copy =
        ProblemCodec.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));

    assertThat(copy.features())
        .containsOnly(
            Feature.ROTATED_CONES, Feature.QUADRATIC_OBJECTIVE, Feature.INTEGER_VARIABLES);
    assertThat(
            List.of(
                copy.lower(1),
                copy.upper(1),
                copy.rows().get(0).lower(),
                copy.rows().get(0).upper()))
        .containsExactly(-1.0, 4.0, 1.0, 2.0);
    assertThat(copy.rows().get(0).terms()).hasToString("0.1 x0 + 1.0 x1 + 0.0");
    assertThat(copy.cones().get(0).entries()).hasToString("[1.0 x0 + 1.0, 1.0 x1 + 0.0, 3.0]");
    assertThat(copy.objective().isMaximised()).isTrue();
    assertThat(copy.objective().valueAt(new double[] {1, 2})).isEqualTo(-25);
  }

  @Test
  void aShiftedExpressionActsAsOneInTheLaterVariables() {
    Expression z = builder.variable();
    Expression later = x.plus(3, y).plus(5).shifted(1);

    assertThat(later).hasToString("1.0 x1 + 3.0 x2 + 5.0");
    assertThat(later.valueAt(new double[] {100, 1, 10})).isEqualTo(36);
    assertThat(later.minus(y).plus(x)).hasToString("1.0 x0 + 3.0 x2 + 5.0");
    assertThat(z.minus(later)).hasToString("-1.0 x1 + -2.0 x2 + -5.0");
    assertThat(x.shifted(1).shifted(1).times(-2)).hasToString("-2.0 x2 + 0.0");
    builder.require(later.atMost(6));
    assertThat(builder.build().rows().get(0).terms()).hasToString("1.0 x1 + 3.0 x2 + 0.0");
  }

  @Test
  void refusesAShiftThatLeavesTheProblem() {
    assertThatThrownBy(() -> y.shifted(-1)).hasMessageContaining("can't shift");
    assertThatThrownBy(() -> y.shifted(Integer.MAX_VALUE)).hasMessageContaining("can't shift");
    assertThatThrownBy(() -> builder.require(x.plus(y).shifted(1).atMost(0)))
        .hasMessageContaining("row 0 uses variable 2");
  }

  @Test
  void onlyAnIntegerVariableIsOne() {
    builder.variable();
    Problem problem = builder.build();

    assertThat(IntStream.range(0, 4).filter(problem::isInteger)).containsExactly(1);
    assertThatThrownBy(() -> problem.isInteger(-1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> problem.relaxed().isInteger(-1))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void reservingRoomChangesNoProblem() {
    builder.require(x.plus(y).atMost(3));
    builder.require(Cone.plainCone(x, y));
    Problem before = builder.build();
    builder.reserve(100);
    builder.require(y.atLeast(1));
    Problem after = builder.build();

    assertThat(before.rows()).hasSize(1);
    assertThat(after.variableCount()).isEqualTo(2);
    assertThat(after.upper(1)).isEqualTo(4);
    assertThat(after.rows())
        .map(row -> row.terms().toString())
        .containsExactly("1.0 x0 + 1.0 x1 + 0.0", "1.0 x1 + 0.0");
    assertThat(after.cones().get(0).entries()).hasToString("[1.0 x0 + 0.0, 1.0 x1 + 0.0]");
  }
}
