package org.feederbench.internal.benchmarks.campaign;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.TextFile;
import org.feederbench.internal.feeders.text.YamlTree;

/** Reads a campaign file; docs/campaigns.md lists its keys. */
public final class CampaignReader {
  private static final String FORMAT = "1";
  private static final List<String> LISTS =
      List.of(
          "problems",
          "solvers",
          "feeders",
          "scenarios",
          "library",
          "files",
          "request_rate_per_h",
          "start",
          "parts");
  private static final List<String> SCENARIO_KEYS =
      List.of("feeder", "profiles", "requests", "batteries", "capacitors", "voltage", "weights");
  private static final List<String> PART_KEYS =
      List.of(
          "problems",
          "solvers",
          "feeders",
          "scenarios",
          "library",
          "files",
          "horizon_hours",
          "request_rate_per_h",
          "network",
          "ratings",
          "pv_share",
          "batteries_per_bus",
          "start",
          "seed",
          "time_limit_s",
          "tolerance",
          "duration_hours",
          "fleet",
          "instances",
          "heap_gb",
          "effort");

  private CampaignReader() {}

  /** The names of the campaigns that ship with the program. */
  public static List<String> bundled() {
    return BundledFolder.yamlNames(bundledFolder());
  }

  private static Path bundledFolder() {
    return BundledFolder.of(CampaignReader.class, "campaigns");
  }

  /** Whether this names a campaign, as against a scenario. */
  public static boolean isCampaign(String fileOrName, List<String> settings) {
    if (!isFile(fileOrName)) {
      return bundled().contains(fileOrName);
    }
    YamlTree root = tree(Path.of(fileOrName), settings);
    return LISTS.stream().anyMatch(key -> !root.get(key).isEmpty())
        || SCENARIO_KEYS.stream().allMatch(key -> root.get(key).isEmpty());
  }

  /** Reads a file, or else the bundled campaign of this name. */
  public static Campaign read(String fileOrName, List<String> settings) {
    Path file =
        isFile(fileOrName) ? Path.of(fileOrName) : bundledFolder().resolve(fileOrName + ".yaml");
    YamlTree root = tree(file, settings);
    Field format = root.field("format");
    if (!format.isEmpty() && !format.text().equals(FORMAT)) {
      throw format.error(
          "this version of feederbench reads format " + FORMAT + ", not " + format.text());
    }
    root.withKeys(partKeysAnd("format", "parts"));
    if (format.isEmpty()) {
      throw format.error("a value is missing; begin the file with 'format: " + FORMAT + "'");
    }
    List<Part> parts = new ArrayList<>();
    int number = 0;
    for (YamlTree part : root.get("parts").items()) {
      number++;
      part.withKeys(partKeysAnd("name"));
      String name = part.field("name", "part " + number).required();
      parts.addAll(new PartReader(file, root, part).read(name));
    }
    if (parts.isEmpty()) {
      parts.addAll(new PartReader(file, root, root).read(""));
    }
    return new Campaign(
        file.getFileName().toString().replaceFirst("(?i)\\.ya?ml$", ""),
        TextFile.read(file),
        List.copyOf(settings),
        List.copyOf(parts));
  }

  private static boolean isFile(String name) {
    return Files.exists(Path.of(name)) && !Files.isDirectory(Path.of(name));
  }

  private static YamlTree tree(Path file, List<String> settings) {
    YamlTree root = YamlTree.read(file);
    settings.forEach(root::set);
    return root;
  }

  private static String[] partKeysAnd(String... more) {
    return Stream.concat(Stream.of(more), PART_KEYS.stream()).toArray(String[]::new);
  }
}
