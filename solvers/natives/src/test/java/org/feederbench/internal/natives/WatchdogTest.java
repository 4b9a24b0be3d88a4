package org.feederbench.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import java.util.function.IntSupplier;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WatchdogTest {
  private final Semaphore stops = new Semaphore(0);

  private int guard(double seconds, IntSupplier solve) {
    return Watchdog.guard(
        new Deadline(SolveOptions.DEFAULT.withTimeLimitSeconds(seconds)), stops::release, solve);
  }

  @Test
  void aSolveWithinItsTimeIsNeverStopped() {
    assertThat(guard(3600, () -> 7)).isEqualTo(7);
    assertThat(guard(Double.POSITIVE_INFINITY, () -> 8)).isEqualTo(8);
    assertThat(stops.availablePermits()).isZero();
  }

  /** A stop after the solve would write to memory that has been freed. */
  @Test
  void aLateSolveIsStoppedAgainAndAgainButNotOnceItHasEnded() throws InterruptedException {
    assertThatThrownBy(
            () ->
                guard(
                    0.001,
                    () -> {
                      stops.acquireUninterruptibly(3);
                      throw new IllegalStateException("ended");
                    }))
        .hasMessage("ended");
    stops.drainPermits();
    Thread.sleep(50);
    assertThat(stops.availablePermits()).isZero();
  }
}
