package org.feederbench.internal.ipm.forest.kernels;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.feederbench.internal.ipm.forest.lanes.Lanes;

/**
 * Runs vector kernels on scrap numbers until they are compiled. Before that each vector is an
 * object on the heap, and they are fifty times as slow as plain loops.
 */
final class VectorWarmUp {
  private static final int RECORDS = 3;
  private static final int COLUMNS = 48;
  private static final int CALLS = 100;

  /** Less than one vector for each record. */
  private static final int MOST_BYTES_IN_A_CALL = 40;

  /** By then the compiler has been asked, and is better left the processor. */
  private static final int BUSY_ROUNDS = 50;

  private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);

  private VectorWarmUp() {}

  /** False if this JVM leaves a kernel slow. */
  static boolean compiles(Kernels kernels) {
    if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean thread)
        || !thread.isThreadAllocatedMemoryEnabled()) {
      return false;
    }
    return calls(kernels).stream().allMatch(call -> compiles(call, thread));
  }

  private static boolean compiles(IntConsumer call, ThreadMXBean thread) {
    long began = System.nanoTime();
    for (int round = 0; System.nanoTime() - began < PATIENCE_NANOS; round++) {
      long before = thread.getCurrentThreadAllocatedBytes();
      for (int k = 0; k < CALLS; k++) {
        call.accept(k % (RECORDS + 1));
      }
      if (thread.getCurrentThreadAllocatedBytes() - before < CALLS * MOST_BYTES_IN_A_CALL) {
        return true;
      }
      if (round > BUSY_ROUNDS) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      }
    }
    return false;
  }

  private static List<IntConsumer> calls(Kernels kernels) {
    // Spans of every short length, or the compiler leaves out the cases that it hasn't seen.
    Span.Records records = Span.Records.inRow(RECORDS, Fields.BLOCK_END);
    Span[] spans = new Span[RECORDS + 1];
    Arrays.setAll(spans, to -> new Span(records, 0, to, new double[Fields.TOTALS_SIZE]));
    List<IntConsumer> calls = new ArrayList<>();
    for (Fields group :
        List.of(
            kernels.boxes(),
            kernels.cones(),
            kernels.residuals(),
            kernels.factors(),
            kernels.sweeps(),
            kernels.caps(),
            kernels.inverses())) {
      for (Method kernel : group.getClass().getDeclaredMethods()) {
        // Each takes a span, and then numbers.
        Object[] arguments = new Object[kernel.getParameterCount()];
        Arrays.fill(arguments, 0.5);
        calls.add(
            length -> {
              arguments[0] = spans[length];
              invoke(kernel, group, arguments);
            });
      }
    }
    PanelKernels panels = kernels.panels();
    double[] scrap = new double[Lanes.WIDTH * (COLUMNS + Lanes.WIDTH)];
    calls.add(n -> panels.subtract(scrap, 0, 0, COLUMNS, 0, COLUMNS >> n));
    calls.add(n -> panels.divide(scrap, 0, 0, 0, scrap));
    calls.add(n -> panels.gather(scrap, 0, 0, n * COLUMNS / RECORDS, scrap, 0));
    calls.add(n -> panels.scatter(scrap, 0, 0, n * COLUMNS / RECORDS, scrap, 0, scrap));
    return calls;
  }

  private static void invoke(Method kernel, Fields group, Object[] arguments) {
    try {
      kernel.invoke(group, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
