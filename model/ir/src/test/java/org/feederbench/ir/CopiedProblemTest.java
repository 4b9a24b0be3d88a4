package org.feederbench.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.feederbench.internal.ir.ProblemCodec;
import org.junit.jupiter.api.Test;

class CopiedProblemTest {
  private static final double[] FACTORS = {0.5, 2, 0};

  private final ProblemBuilder builder = new ProblemBuilder();
  private final Expression earlier = builder.variable(0, 1);

  private static Problem part() {
    ProblemBuilder part = new ProblemBuilder();
    Expression x = part.variable(-1, 2);
    Expression n = part.integerVariable(0, 5);
    part.require(x.plus(3, n).equalTo(4));
    part.require(n.atMost(6));
    part.require(Cone.rotatedCone(x.plus(8), n.plus(-1, x), x.plus(-1)));
    part.addToObjective(x);
    return part.build();
  }

  private static byte[] bytesOf(ProblemBuilder problem) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ProblemCodec.write(problem.build(), new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  @Test
  void copiesAreWhatStatingThemAgainWouldGive() throws IOException {
    ProblemBuilder stated = new ProblemBuilder();
    stated.variable(0, 1);
    for (int step = 0; step < 30; step++) {
      Expression right = earlier.times(step).plus(7);
      int first = builder.addCopyOf(part(), List.of(right, Expression.ZERO), FACTORS);
      builder.require(Cone.plainCone(earlier, Expression.ofVariable(first)));

      Expression x = stated.variable(-1, 2);
      Expression n = stated.integerVariable(0, 5);
      stated.require(x.plus(3, n).equalTo(right.plus(4)));
      stated.require(n.atMost(6));
      stated.require(Cone.rotatedCone(x.plus(8).times(0.5), n.minus(x).times(2), Expression.ZERO));
      stated.require(Cone.plainCone(earlier, x));
    }

    assertThat(bytesOf(builder)).isEqualTo(bytesOf(stated));
  }

  @Test
  void aRefusedCopyLeavesNothingBehind() throws IOException {
    byte[] before = bytesOf(builder);
    List<Expression> zeros = List.of(Expression.ZERO, Expression.ZERO);

    assertThatThrownBy(() -> builder.addCopyOf(part(), List.of(earlier), FACTORS))
        .hasMessage("give a right side for each of 2 rows");
    assertThatThrownBy(
            () -> builder.addCopyOf(part(), List.of(earlier, earlier.shifted(1)), FACTORS))
        .hasMessageContaining("the right side of row 1 uses variable 1");
    assertThatThrownBy(
            () -> builder.addCopyOf(part(), List.of(Expression.of(Double.NaN), earlier), FACTORS))
        .hasMessageContaining("the right side of row 0 is not finite");
    for (double[] factors : new double[][] {{1, 1}, {1, Double.NaN, 1}, {Double.MAX_VALUE, 1, 1}}) {
      assertThatThrownBy(() -> builder.addCopyOf(part(), zeros, factors))
          .hasMessageContaining("each of the cones' 3 entries");
    }
    assertThat(bytesOf(builder)).isEqualTo(before);
  }
}
