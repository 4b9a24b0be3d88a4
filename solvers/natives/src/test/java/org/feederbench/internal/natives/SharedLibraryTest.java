package org.feederbench.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SharedLibraryTest {
  @TempDir Path folder;

  private static SharedLibrary load(Path file, Optional<String> objection) {
    return SharedLibrary.load("tiny", file.toString(), "install it, or ", library -> objection);
  }

  /** The C maths library, which the JVM has loaded. */
  private static Path libm() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/maps")).stream()
        .filter(line -> line.matches(".*/(libm[.-]|ld-musl).*"))
        .map(line -> Path.of(line.substring(line.indexOf('/'))))
        .findFirst()
        .orElseThrow();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void callsALibrarysFunctions() throws IOException {
    SharedLibrary library = load(libm(), Optional.empty());
    assertThat(library.unavailableReason()).isEmpty();
    assertThat(library.call(Double.class, "hypot", 3.0, 4.0)).isEqualTo(5);
    assertThat(library.has("hypot")).isTrue();
    assertThat(library.has("no_such_function")).isFalse();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLibraryOfTheWrongVersionIsNotUsed() throws IOException {
    SharedLibrary library = load(libm(), Optional.of("is version 1, not 2"));
    assertThat(library.unavailableReason().orElseThrow()).contains("is version 1, not 2");
    assertThat(library.has("hypot")).isFalse();
  }

  @Test
  void aMissingOrDamagedFileGivesAReasonAndTheRemedy() throws IOException {
    Path file = folder.resolve("libtiny.so");
    assertThat(load(file, Optional.empty()).unavailableReason())
        .contains(file + " is missing; install it, or set FEEDERBENCH_TINY to the library's file");
    Files.writeString(file, "not a library");
    assertThat(load(file, Optional.empty()).unavailableReason().orElseThrow())
        .contains("can't be loaded", "FEEDERBENCH_TINY")
        .doesNotContain("\n");
  }
}
