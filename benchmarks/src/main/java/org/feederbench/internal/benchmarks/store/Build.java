package org.feederbench.internal.benchmarks.store;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.Checksums;

/**
 * The program that takes the times. The commit alone doesn't tell builds apart: a checkout can be
 * edited, and a library doesn't know its commit.
 *
 * @param modules a checksum of each module's classes
 */
record Build(String commit, Map<String, String> modules) {
  private static final String ROOT = "org/feederbench";

  static Build current() throws IOException {
    Map<String, List<String>> classes = new TreeMap<>();
    try {
      for (URL url : Collections.list(Build.class.getClassLoader().getResources(ROOT))) {
        if (url.getProtocol().equals("file")) {
          addClasses(Path.of(url.toURI()), classes);
        } else if (url.openConnection() instanceof JarURLConnection jar) {
          try (FileSystem files = FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
            addClasses(files.getPath(ROOT), classes);
          }
        }
      }
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    Map<String, String> modules = new TreeMap<>();
    classes.forEach(
        (name, sums) -> modules.put(name, Checksums.of(sums.stream().sorted().toList())));
    return new Build(Measurement.currentCommit(), modules);
  }

  /** A module's classes are in {@code org.feederbench.NAME} or {@code …internal.NAME}. */
  private static void addClasses(Path root, Map<String, List<String>> classes) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        Path name = root.relativize(file);
        classes
            .computeIfAbsent(
                name.getName(name.startsWith("internal") ? 1 : 0).toString(),
                module -> new ArrayList<>())
            .add(Checksums.of(Files.readAllBytes(file)));
      }
    }
  }

  /** A module that only one has is no difference, so a missing solver can be added and tried. */
  boolean isSameAs(Build other) {
    return commit.equals(other.commit)
        && modules.entrySet().stream()
            .allMatch(
                own ->
                    own.getValue()
                        .equals(other.modules.getOrDefault(own.getKey(), own.getValue())));
  }
}
