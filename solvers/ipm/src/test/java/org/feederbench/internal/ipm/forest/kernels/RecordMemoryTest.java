package org.feederbench.internal.ipm.forest.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RecordMemoryTest {
  @Test
  void roomThatWasUsedBeforeIsAllZeros() {
    int length = 2 * Fields.BLOCK_END;
    double[] used;
    try (var first = new RecordMemory(length, Kernels.widest())) {
      used = first.values;
      Arrays.fill(used, Double.NaN);
    }

    try (var second = new RecordMemory(length, Kernels.widest())) {
      assertThat(second.values).isSameAs(used);
      assertThat(Arrays.stream(second.values, second.origin, second.origin + length))
          .allMatch(value -> value == 0);
    }
  }

  @Test
  void twoSolvesAtOnceShareNothing() {
    new RecordMemory(100, Kernels.PLAIN).close();

    try (var first = new RecordMemory(100, Kernels.PLAIN);
        var second = new RecordMemory(100, Kernels.PLAIN)) {
      assertThat(second.values).isNotSameAs(first.values);
    }
  }
}
