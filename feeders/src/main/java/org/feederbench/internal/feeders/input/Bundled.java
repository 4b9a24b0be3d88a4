package org.feederbench.internal.feeders.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.scenario.Profiles;
import org.jspecify.annotations.Nullable;

/** The feeders and scenarios that ship with the program. */
public final class Bundled {
  private static final String ROOT = "/org/feederbench/data";
  private static @Nullable Path root;

  private Bundled() {}

  public static List<String> feeders() {
    return list("feeders").sorted().toList();
  }

  public static List<String> scenarios() {
    return list("scenarios")
        .filter(name -> name.endsWith(".yaml"))
        .map(name -> name.replace(".yaml", ""))
        .sorted()
        .toList();
  }

  public static List<String> campaigns() {
    return list("campaigns").map(name -> name.replace(".yaml", "")).sorted().toList();
  }

  /** Load, PV and price through a summer's day, from midnight. */
  public static Profiles summerDay() {
    return ProfileReader.read(scenarioFile("summer-day.csv"), true);
  }

  static Path campaign(String name) {
    return root().resolve("campaigns").resolve(name + ".yaml");
  }

  static Path feeder(String name) {
    return root().resolve("feeders").resolve(name);
  }

  static Path scenarioFile(String fileName) {
    return root().resolve("scenarios").resolve(fileName);
  }

  /** How a message names a file. */
  static String describe(Path path) {
    return path.startsWith(root())
        ? "bundled " + root().relativize(path.normalize())
        : path.toString();
  }

  private static Stream<String> list(String folder) {
    try (Stream<Path> entries = Files.list(root().resolve(folder))) {
      return entries.map(entry -> entry.getFileName().toString()).toList().stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static synchronized Path root() {
    if (root == null) {
      try {
        Path home =
            Path.of(Bundled.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        // The jar stays open for the life of the program, like those on the class path.
        root =
            Files.isDirectory(home)
                ? home.resolve(ROOT.substring(1))
                : FileSystems.newFileSystem(home).getPath(ROOT);
      } catch (IOException | URISyntaxException e) {
        throw new IllegalStateException("can't open the bundled data", e);
      }
    }
    return root;
  }
}
