package org.feederbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code solve} refuses files beyond the limits, in a heap of 256 MB. */
class ProblemFileLimitsTest {
  @TempDir Path folder;

  @Test
  void aClaimOfManyVariablesIsRefused() throws Exception {
    assertRefused(
        Files.writeString(folder.resolve("claim.cbf"), "VER\n3\nVAR\n9999999 1\nL+ 9999999\n"),
        "can't use 9999999 entries");
  }

  @Test
  void anEndlessLineIsRefused() throws Exception {
    Path file = folder.resolve("line.mps.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("x".repeat(20 << 20).getBytes(StandardCharsets.UTF_8));
    }
    assertRefused(file, "limit of 100000 bytes");
  }

  private void assertRefused(Path file, String cause) throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder solve = Programs.feederbench(log, "solve", file);
    solve.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
    Programs.exits(2, solve);
    assertThat(log).content().contains(cause);
  }
}
