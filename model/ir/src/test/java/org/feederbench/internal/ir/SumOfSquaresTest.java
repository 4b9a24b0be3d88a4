package org.feederbench.internal.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ProblemBuilder;
import org.junit.jupiter.api.Test;

class SumOfSquaresTest {
  @Test
  void reproducesRandomSingularFormsAndRefusesTheirIndefiniteNeighbours() {
    for (int seed = 0; seed < 200; seed++) {
      var random = new Random(seed);
      var builder = new ProblemBuilder();
      var x = Stream.generate(builder::variable).limit(12).toList();
      Supplier<Expression> mixture =
          () ->
              Expression.sum(
                  random
                      .ints(4, 0, 12)
                      .mapToObj(j -> x.get(j).times(random.nextGaussian()))
                      .toList());
      for (int k = 0; k < 7; k++) {
        builder.addSquareToObjective(1, mixture.get());
      }
      var problem = builder.build();
      double[] point = random.doubles(12).toArray();
      double sum =
          SumOfSquares.ofObjective(problem).orElseThrow().stream()
              .mapToDouble(base -> Math.pow(base.valueAt(point), 2))
              .sum();
      assertThat(sum)
          .as("seed %d", seed)
          .isCloseTo(problem.objective().valueAt(point), withinPercentage(1e-6));

      builder.addSquareToObjective(-0.1, Expression.sum(x));
      assertThat(SumOfSquares.ofObjective(builder.build())).as("seed %d", seed).isEmpty();
    }
  }

  @Test
  void aBareProductIsNotConvex() {
    assertThat(SumOfSquares.of(Map.of(0, Expression.ofVariable(1).times(1e-9)))).isEmpty();
  }
}
