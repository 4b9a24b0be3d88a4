package org.feederbench.internal.feeders.reader;

import java.nio.file.Path;
import java.util.List;
import org.feederbench.internal.feeders.scenario.Profiles;
import org.feederbench.internal.feeders.text.BundledFolder;

/** The feeders and scenarios that ship with the program. */
public final class Bundled {
  private Bundled() {}

  public static List<String> feeders() {
    return BundledFolder.list(folder("feeders"));
  }

  public static List<String> scenarios() {
    return BundledFolder.yamlNames(folder("scenarios"));
  }

  /** Load, PV and price through a summer's day, from midnight. */
  public static Profiles summerDay() {
    return ProfileReader.read(scenarioFile("summer-day.csv"), true);
  }

  static Path feeder(String name) {
    return folder("feeders").resolve(name);
  }

  static Path scenarioFile(String fileName) {
    return folder("scenarios").resolve(fileName);
  }

  private static Path folder(String name) {
    return BundledFolder.of(Bundled.class, name);
  }
}
