package org.feederbench.internal.feeders.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The data that ships inside a module's jar, as ordinary paths. */
public final class BundledFolder {
  private static final String ROOT = "/org/feederbench/data";
  private static final Map<Class<?>, Path> ROOTS = new ConcurrentHashMap<>();

  private BundledFolder() {}

  /** A folder of the data in the module that holds this class. */
  public static Path of(Class<?> owner, String folder) {
    return ROOTS.computeIfAbsent(owner, BundledFolder::open).resolve(folder);
  }

  /** The names of what a folder holds, sorted. */
  public static List<String> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The names of a folder's YAML files, without the extension, sorted. */
  public static List<String> yamlNames(Path folder) {
    return list(folder).stream()
        .filter(name -> name.endsWith(".yaml"))
        .map(name -> name.replace(".yaml", ""))
        .sorted()
        .toList();
  }

  /** How a message names a file, bundled or not. */
  public static String describe(Path path) {
    return ROOTS.values().stream()
        .filter(root -> root.getFileSystem() == path.getFileSystem() && path.startsWith(root))
        .findAny()
        .map(root -> "bundled " + root.relativize(path.normalize()))
        .orElse(path.toString());
  }

  private static Path open(Class<?> owner) {
    try {
      Path home = Path.of(owner.getProtectionDomain().getCodeSource().getLocation().toURI());
      // The jar stays open for the life of the program, like those on the class path.
      return Files.isDirectory(home)
          ? home.resolve(ROOT.substring(1))
          : FileSystems.newFileSystem(home).getPath(ROOT);
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("can't open the bundled data", e);
    }
  }
}
