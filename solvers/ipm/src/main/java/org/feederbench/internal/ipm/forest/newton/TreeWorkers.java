package org.feederbench.internal.ipm.forest.newton;

import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.jspecify.annotations.Nullable;

/**
 * Does one job for each tree, on several threads if it is allowed them and the forest is worth it.
 */
public final class TreeWorkers implements AutoCloseable {
  /** With fewer, waking a thread costs more than it saves. */
  private static final int SLOTS_PER_THREAD = 2000;

  private final int trees;
  private final @Nullable ForkJoinPool pool;
  private boolean backwards;

  public TreeWorkers(Forest forest, int mostThreads) {
    trees = forest.trees();
    int threads = Math.min(Math.min(mostThreads, trees), forest.slots / SLOTS_PER_THREAD);
    pool =
        threads > 1
            ? new ForkJoinPool(Math.min(threads, Runtime.getRuntime().availableProcessors()))
            : null;
  }

  void forEachTree(IntConsumer job) {
    if (pool == null) {
      // Each pass starts with the trees that the last one left in the cache.
      backwards = !backwards;
      for (int tree = 0; tree < trees; tree++) {
        job.accept(backwards ? trees - 1 - tree : tree);
      }
    } else {
      pool.submit(() -> IntStream.range(0, trees).parallel().forEach(job)).join();
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
