package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Other programs that tests run. */
final class Programs {
  private Programs() {}

  /** Its path. Without it the test is skipped, but in CI it fails. */
  static String require(String name) {
    Optional<Path> found =
        Stream.of(
                (System.getenv("PATH") + File.pathSeparator + "/usr/sbin")
                    .split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    if (System.getenv("CI") != null) {
      assertThat(found).as(name).isPresent();
    }
    Assumptions.assumeTrue(found.isPresent(), name + " is not installed");
    return found.orElseThrow().toString();
  }

  /** Ours, in a process of its own, with all that it prints in {@code log}. */
  static ProcessBuilder feederbench(Path log, Object... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return command(
        log,
        Stream.concat(
                Stream.of(
                    java,
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()),
                Stream.of(arguments))
            .toArray());
  }

  static ProcessBuilder command(Path log, Object... words) {
    return new ProcessBuilder(Stream.of(words).map(String::valueOf).toList())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile());
  }

  static void succeeds(ProcessBuilder command) throws Exception {
    exits(0, command);
  }

  static void exits(int code, ProcessBuilder command) throws Exception {
    Process process = command.start();
    try {
      process.waitFor(3, TimeUnit.MINUTES);
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(process.exitValue())
        .as(
            "%s",
            new String(
                Files.readAllBytes(command.redirectOutput().file().toPath()),
                StandardCharsets.UTF_8))
        .isEqualTo(code);
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant giveUp = Instant.now().plusSeconds(120);
    while (!condition.call()) {
      assertThat(Instant.now()).as("waiting for %s", what).isBefore(giveUp);
      Thread.sleep(50);
    }
  }
}
