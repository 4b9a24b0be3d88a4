package org.feederbench.internal.ipm.forest.kernels;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.feederbench.internal.ipm.forest.lanes.Lanes;

/**
 * Room for one solve's records, all zeros. It does for a Java array what {@code aligned_alloc} and
 * {@code free} do for a native solver, and no answer depends on it.
 */
public final class RecordMemory implements AutoCloseable {
  /** An array from the collector is in no cache. Held weakly, this one keeps nothing alive. */
  private static final ThreadLocal<WeakReference<double[]>> FREED =
      ThreadLocal.withInitial(() -> new WeakReference<>(null));

  private static final int TRIAL_RECORDS = 64;
  private static final int TRIALS = 3;

  public final double[] values;

  /** Where the room begins in {@link #values}. */
  public final int origin;

  public RecordMemory(int length, Kernels kernels) {
    int needed = Math.max(length, Fields.BLOCK_END) + Lanes.WIDTH;
    double[] freed = FREED.get().get();
    FREED.remove();
    if (freed != null && freed.length >= needed) {
      Arrays.fill(freed, 0, needed, 0);
      values = freed;
    } else {
      values = new double[needed];
    }
    origin = kernels.stride() == 1 ? 0 : fastestOrigin(values, kernels.cones());
  }

  /**
   * A vector that straddles two cache lines is slow, and Java doesn't say where an array lies. So a
   * kernel is timed at each place. It leaves zeros as they are.
   */
  private static int fastestOrigin(double[] values, ConeKernels kernels) {
    int[] at = new int[Lanes.WIDTH * TRIAL_RECORDS];
    Arrays.setAll(at, k -> k / TRIAL_RECORDS + Fields.address(k % TRIAL_RECORDS, Fields.BLOCK_END));
    Span.Records records = new Span.Records(values, at, at, values, at);
    double[] unused = new double[0];
    int fastest = 0;
    long least = Long.MAX_VALUE;
    for (int trial = 0; trial < TRIALS * Lanes.WIDTH; trial++) {
      int origin = trial % Lanes.WIDTH;
      Span span = new Span(records, origin * TRIAL_RECORDS, (origin + 1) * TRIAL_RECORDS, unused);
      long began = System.nanoTime();
      kernels.aim(span);
      long nanos = System.nanoTime() - began;
      if (nanos < least) {
        least = nanos;
        fastest = origin;
      }
    }
    return fastest;
  }

  /** Leaves the array to this thread's next solve. */
  @Override
  public void close() {
    FREED.set(new WeakReference<>(values));
  }
}
