package org.feederbench.internal.natives;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.feederbench.internal.ir.Deadline;

/** A time limit for libraries that have none: when time is up, lower their limit on iterations. */
public final class Watchdog {
  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(
          1,
          task -> {
            Thread thread = new Thread(task, "feederbench-watchdog");
            thread.setDaemon(true);
            return thread;
          });

  static {
    TIMER.setRemoveOnCancelPolicy(true);
  }

  private boolean running = true;

  private Watchdog() {}

  /**
   * Runs the solve. From the deadline on, {@code stop} runs every millisecond, but never after it.
   */
  public static int guard(Deadline deadline, Runnable stop, IntSupplier solve) {
    double seconds = deadline.remaining().timeLimitSeconds();
    if (Double.isInfinite(seconds)) {
      return solve.getAsInt();
    }
    Watchdog watchdog = new Watchdog();
    Future<?> alarm =
        TIMER.scheduleWithFixedDelay(
            () -> watchdog.stopIfRunning(stop),
            (long) Math.ceil(1000 * seconds),
            1,
            TimeUnit.MILLISECONDS);
    try {
      return solve.getAsInt();
    } finally {
      watchdog.finish();
      alarm.cancel(false);
    }
  }

  // Synchronised, because the caller frees the memory that stop writes to.
  private synchronized void stopIfRunning(Runnable stop) {
    if (running) {
      stop.run();
    }
  }

  private synchronized void finish() {
    running = false;
  }
}
