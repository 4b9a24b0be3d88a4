package org.feederbench.internal.ir.random;

import java.util.Random;
import java.util.stream.IntStream;
import org.feederbench.ir.Expression;

/** Small whole numbers, with which sums and products are exact. */
record WholeNumbers(Random random) {
  /** From −most to most. */
  int signed(int most) {
    return random.nextInt(2 * most + 1) - most;
  }

  /** From 1 to most. */
  int positive(int most) {
    return 1 + random.nextInt(most);
  }

  double[] point(int size, int most) {
    return IntStream.range(0, size).mapToDouble(j -> signed(most)).toArray();
  }

  /** Of about half of the variables, and at least one. */
  Expression terms(int variables) {
    Expression sum = Expression.ZERO;
    int certain = random.nextInt(variables);
    for (int j = 0; j < variables; j++) {
      if (j == certain || random.nextBoolean()) {
        sum = sum.plus(positive(5) * (random.nextBoolean() ? 1.0 : -1.0), Expression.ofVariable(j));
      }
    }
    return sum;
  }
}
