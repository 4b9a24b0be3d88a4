package org.feederbench.internal.benchmarks.timing;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Measures the memory of this JVM and its child processes. What lies outside the heap is known only
 * on Linux.
 */
final class MemoryProbe {
  private static final int LOOKS = 8;
  private static final String HEX = "(\\p{XDigit}+)";
  private static final Pattern GENERATION =
      Pattern.compile("\\[0x" + HEX + ", 0x" + HEX + ", 0x" + HEX + "\\)");
  private static final ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  private long heapStart = Long.MAX_VALUE;
  private long heapEnd;

  private MemoryProbe() throws JMException {
    for (Matcher range = GENERATION.matcher(diagnose("gcHeapInfo")); range.find(); ) {
      heapStart = Math.min(heapStart, Long.parseLong(range.group(1), 16));
      heapEnd = Math.max(heapEnd, Long.parseLong(range.group(3), 16));
    }
  }

  /** A running total over the live threads. */
  static long allocatedBytes() {
    return Arrays.stream(THREADS.getThreadAllocatedBytes(THREADS.getAllThreadIds())).sum();
  }

  /** The kernel's high-water marks, in megabytes. */
  static double peakResident() {
    long own = status(ProcessHandle.current(), "VmHWM:");
    return own == 0 ? Double.NaN : (own + ofChildren("VmHWM:")) / Memory.MEGABYTE;
  }

  private static long ofChildren(String key) {
    return ProcessHandle.current().descendants().mapToLong(child -> status(child, key)).sum();
  }

  /** In bytes; 0 if the process has gone, or the system doesn't say. */
  private static long status(ProcessHandle process, String key) {
    try {
      return Files.readAllLines(
              Path.of("/proc/" + process.pid() + "/status"), StandardCharsets.ISO_8859_1)
          .stream()
          .filter(line -> line.startsWith(key))
          .mapToLong(MemoryProbe::bytes)
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }

  /**
   * The most megabytes that a solve adds, live on the heap or resident outside it. The process's
   * own peak says little, since the collector fills whatever heap it has. So another thread stops
   * the solve for a full collection several times, and looks at what is left.
   */
  static double peakOf(Runnable solve, double millis) {
    try {
      MemoryProbe probe = new MemoryProbe();
      return probe.heapEnd == 0 ? Double.NaN : probe.watch(solve, (long) (1e6 * millis / LOOKS));
    } catch (JMException | UncheckedIOException e) {
      return Double.NaN;
    }
  }

  private double watch(Runnable solve, long pauseNanos) throws JMException {
    // The first looks load and compile their own code.
    IntStream.range(0, 3).forEach(look -> outsideHeap());
    // The allocator would serve the solve from what earlier ones freed, and hide its need.
    diagnose("systemTrimNativeHeap");
    long heapBefore = liveHeap();
    long outsideBefore = outsideHeap();
    long childrenBefore = ofChildren("RssAnon:");
    AtomicBoolean done = new AtomicBoolean();
    AtomicInteger looks = new AtomicInteger();
    CompletableFuture<Long> most =
        CompletableFuture.supplyAsync(
            () -> {
              long peak = 0;
              try {
                for (; !done.get(); looks.incrementAndGet()) {
                  LockSupport.parkNanos(pauseNanos);
                  peak =
                      Math.max(
                          peak,
                          liveHeap()
                              - heapBefore
                              + Math.max(0, outsideHeap() - outsideBefore)
                              + Math.max(0, ofChildren("RssAnon:") - childrenBefore));
                }
              } finally {
                looks.set(LOOKS);
              }
              return peak;
            },
            task -> new Thread(task, "memory probe").start());
    try {
      do {
        solve.run();
      } while (looks.get() < LOOKS / 2);
    } finally {
      done.set(true);
    }
    return most.join() / Memory.MEGABYTE;
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private long outsideHeap() {
    try {
      long sum = 0;
      boolean inHeap = false;
      for (String line :
          Files.readAllLines(Path.of("/proc/self/smaps"), StandardCharsets.ISO_8859_1)) {
        if (!Character.isUpperCase(line.charAt(0))) {
          long start = Long.parseUnsignedLong(line.substring(0, line.indexOf('-')), 16);
          inHeap = start >= heapStart && start < heapEnd;
        } else if (!inHeap && line.startsWith("Anonymous:")) {
          sum += bytes(line);
        }
      }
      return sum;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long bytes(String line) {
    return 1024 * Long.parseLong(line.substring(line.indexOf(':') + 1, line.length() - 2).strip());
  }

  private static String diagnose(String command) throws JMException {
    return String.valueOf(
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"), command, null, null));
  }
}
