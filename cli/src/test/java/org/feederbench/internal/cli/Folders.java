package org.feederbench.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.Checksums;

/** Whole folders, in tests. */
final class Folders {
  private Folders() {}

  /** Of everything in it, hidden files too. */
  static Map<Path, String> checksums(Path folder) throws IOException {
    Map<Path, String> checksums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        checksums.put(
            folder.relativize(file),
            Files.isDirectory(file) ? "" : Checksums.of(Files.readAllBytes(file)));
      }
    }
    return checksums;
  }

  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }
}
