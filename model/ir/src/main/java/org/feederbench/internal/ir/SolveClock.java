package org.feederbench.internal.ir;

import java.util.function.Supplier;

/**
 * The time that this thread has spent in backends' own algorithms, their set-up included. The rest
 * of a solve is translation: bridges, presolve and restating the problem.
 */
public final class SolveClock {
  private static final ThreadLocal<long[]> NANOS = ThreadLocal.withInitial(() -> new long[1]);

  private SolveClock() {}

  /** A running total: take the difference over a solve. */
  public static long nanos() {
    return NANOS.get()[0];
  }

  public static <T> T time(Supplier<T> algorithm) {
    long started = System.nanoTime();
    try {
      return algorithm.get();
    } finally {
      NANOS.get()[0] += System.nanoTime() - started;
    }
  }
}
