package org.feederbench.internal.ipm.forest.kernels;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/**
 * When a process takes up the vector kernels. Compiling them takes seconds, so by default it starts
 * only once there has been work enough, and in the background. No answer depends on it.
 */
public final class KernelChoice {
  /** {@code always}, {@code never}, or by default {@code auto}. */
  private static final String PROPERTY = "feederbench.vectors";

  /** Some three seconds of solving. */
  private static final long BLOCKS_BEFORE_VECTORS = 1_000_000;

  private static final AtomicLong BLOCKS = new AtomicLong();

  private KernelChoice() {}

  /** Under {@code always}, waits for the compiler, so that no solve's clock has to. */
  public static void prepare() {
    if (choice().equals("always")) {
      Compiled.KERNELS.join();
    }
  }

  /** The kernels for a solve of so many blocks. */
  public static Kernels forSolving(int blocks) {
    return switch (choice()) {
      case "always" -> Compiled.KERNELS.join();
      case "never" -> Kernels.PLAIN;
      case "auto" ->
          BLOCKS.addAndGet(blocks) > BLOCKS_BEFORE_VECTORS
              ? Compiled.KERNELS.getNow(Kernels.PLAIN)
              : Kernels.PLAIN;
      default ->
          throw new IllegalArgumentException(
              PROPERTY + " must be always, never or auto, not '" + choice() + "'");
    };
  }

  private static String choice() {
    return System.getProperty(PROPERTY, "auto");
  }

  /** Starts on first use. */
  private static final class Compiled {
    static final CompletableFuture<Kernels> KERNELS =
        CompletableFuture.supplyAsync(KernelChoice::compile, KernelChoice::inBackground)
            // The API is incubating, and a later JVM may have changed it.
            .exceptionally(failure -> Kernels.PLAIN);
  }

  private static Kernels compile() {
    Kernels widest = Kernels.widest();
    return widest.stride() > 1 && VectorWarmUp.compiles(widest) ? widest : Kernels.PLAIN;
  }

  private static void inBackground(Runnable job) {
    Thread thread = new Thread(job, "ipm vector warm-up");
    thread.setDaemon(true);
    thread.start();
  }
}
