package org.feederbench.internal.benchmarks.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  /** How many passes of half a second it takes to settle, or −1. */
  private static int passesToSettle(double[] millis, double[] compiling) {
    WarmUp warmUp = new WarmUp();
    double compiled = 0;
    for (int i = 0; i < millis.length; i++) {
      compiled += compiling[i];
      warmUp.add(
          List.of(
              new Sample(
                  0,
                  Sample.Phase.WARM_UP,
                  millis[i],
                  0,
                  0,
                  0,
                  AnswerCheck.failure("", ""),
                  List.of())),
          500.0 * (i + 1),
          compiled);
      if (warmUp.hasSettled()) {
        return i + 1;
      }
    }
    return -1;
  }

  @Test
  void itWaitsForTheTimesToStopFalling() {
    assertThat(passesToSettle(new double[] {40, 20, 10, 10, 8, 8.1, 7.9}, new double[7]))
        .isEqualTo(7);
    assertThat(passesToSettle(new double[] {40, 36, 32, 28, 24}, new double[5])).isEqualTo(-1);
  }

  @Test
  void aPlateauDoesNotCountWhileTheCompilerWorks() {
    assertThat(
            passesToSettle(
                new double[] {9, 9, 9, 9, 9, 9}, new double[] {400, 400, 300, 20, 10, 0}))
        .isEqualTo(5);
  }
}
