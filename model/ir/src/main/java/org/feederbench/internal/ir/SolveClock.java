package org.feederbench.internal.ir;

import java.util.function.Supplier;

/**
 * Where this thread's time in solvers went. Each figure is a running total in nanoseconds: take the
 * difference over a solve.
 */
public final class SolveClock {
  private static final ThreadLocal<SolveClock> OWN = ThreadLocal.withInitial(SolveClock::new);

  private long algorithm;
  private long startup;
  private long transfer;

  private SolveClock() {}

  /** As {@link System#nanoTime}, but it stands still during start-up and transfer. */
  public static long now() {
    SolveClock clock = OWN.get();
    return System.nanoTime() - clock.startup - clock.transfer;
  }

  /**
   * In backends' own algorithms, their set-up included. The rest of a solve is translation:
   * bridges, presolve and restating the problem.
   */
  public static long nanos() {
    return OWN.get().algorithm;
  }

  /** In starting child processes. */
  public static long startupNanos() {
    return OWN.get().startup;
  }

  /** In moving problems to child processes, their modelling layers included, and answers back. */
  public static long transferNanos() {
    return OWN.get().transfer;
  }

  public static void addStartup(long nanos) {
    OWN.get().startup += nanos;
  }

  public static void addTransfer(long nanos) {
    OWN.get().transfer += nanos;
  }

  /** A call inside another counts once. */
  public static <T> T time(Supplier<T> algorithm) {
    long before = nanos();
    long started = now();
    try {
      return algorithm.get();
    } finally {
      OWN.get().algorithm = before + now() - started;
    }
  }
}
