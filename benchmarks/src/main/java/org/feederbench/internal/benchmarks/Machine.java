package org.feederbench.internal.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The computer that took the times. */
public record Machine(String processor, int cores, long memoryBytes, String system, String jvm) {
  public static Machine current() {
    return new Machine(
        processorName(),
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize(),
        properties("os.name", "os.version", "os.arch"),
        properties("java.vm.name", "java.vm.version"));
  }

  /** Slurm's name for the node, or else the system's. No name server is asked. */
  public static String hostName() {
    String node = System.getenv("SLURMD_NODENAME");
    try {
      return node != null ? node : Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException e) {
      return Stream.of("HOSTNAME", "COMPUTERNAME")
          .map(System::getenv)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse("localhost");
    }
  }

  private static String properties(String... names) {
    return Stream.of(names).map(System::getProperty).collect(Collectors.joining(" "));
  }

  private static String processorName() {
    String unknown = "unknown " + System.getProperty("os.arch") + " processor";
    try {
      if (System.getProperty("os.name", "").startsWith("Mac")) {
        try (InputStream name =
            new ProcessBuilder("sysctl", "-n", "machdep.cpu.brand_string")
                .start()
                .getInputStream()) {
          return new String(name.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
      }
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(unknown);
    } catch (IOException e) {
      return Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), unknown);
    }
  }
}
