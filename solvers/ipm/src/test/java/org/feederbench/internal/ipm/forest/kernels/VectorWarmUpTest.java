package org.feederbench.internal.ipm.forest.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class VectorWarmUpTest {
  /** If a kernel grew too large for the compiler, ipm would keep to plain loops without a word. */
  @Test
  @Tag("slow")
  void everyKernelCompilesWithoutBoxingItsVectors() {
    assumeThat(Kernels.widest().stride()).isGreaterThan(1);

    assertThat(VectorWarmUp.compiles(Kernels.widest())).isTrue();
  }
}
