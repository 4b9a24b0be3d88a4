package org.feederbench.internal.ipm.forest.newton;

import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Does one job for each bundle, on several threads if it is allowed them and the forest is worth
 * it.
 */
final class BundleWorkers implements AutoCloseable {
  /** With fewer, waking a thread costs more than it saves. */
  private static final int SLOTS_PER_THREAD = 4000;

  private final int bundles;
  private final @Nullable ForkJoinPool pool;
  private boolean backwards;

  BundleWorkers(int bundles, int slots, int mostThreads) {
    this.bundles = bundles;
    int threads = Math.min(Math.min(mostThreads, bundles), slots / SLOTS_PER_THREAD);
    pool =
        threads > 1
            ? new ForkJoinPool(Math.min(threads, Runtime.getRuntime().availableProcessors()))
            : null;
  }

  void forEach(IntConsumer job) {
    if (pool == null) {
      // Each pass starts with the bundles that the last one left in the cache.
      backwards = !backwards;
      for (int bundle = 0; bundle < bundles; bundle++) {
        job.accept(backwards ? bundles - 1 - bundle : bundle);
      }
    } else {
      pool.submit(() -> IntStream.range(0, bundles).parallel().forEach(job)).join();
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
