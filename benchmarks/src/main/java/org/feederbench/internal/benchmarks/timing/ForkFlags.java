package org.feederbench.internal.benchmarks.timing;

import java.util.ArrayList;
import java.util.List;

/** The flags of every JVM that is timed. */
public final class ForkFlags {

  /** The property that says when {@code ipm} uses vector instructions. */
  static final String VECTORS = "feederbench.vectors";

  private ForkFlags() {}

  /** For a heap of this fixed size; 0 lets it grow to half the machine's memory. */
  public static List<String> of(int heapMegabytes) {
    // The serial collector keeps a solve on one thread, and charges it for its own garbage.
    List<String> flags = new ArrayList<>(List.of("-XX:+UseSerialGC"));
    if (!"never".equals(System.getProperty(VECTORS))) {
      // This lets ipm load the Vector API.
      flags.add("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
    }
    flags.addAll(
        heapMegabytes == 0
            ? List.of("-Xms512m", "-XX:MaxRAMPercentage=50")
            : List.of("-Xms" + heapMegabytes + "m", "-Xmx" + heapMegabytes + "m"));
    flags.addAll(List.of("-XX:+ExitOnOutOfMemoryError", "-XX:-CreateCoredumpOnCrash"));
    return List.copyOf(flags);
  }
}
