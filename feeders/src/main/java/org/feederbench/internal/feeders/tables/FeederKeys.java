package org.feederbench.internal.feeders.tables;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/** What a feeder's tables don't say, from a scenario's keys or a command's options. */
public record FeederKeys(Map<String, Field> given, Optional<Path> busFile) {
  /** But for {@code file} and {@code buses}, which are paths. An option has - for _. */
  public static final List<String> KEYS =
      List.of(
          "base_kv",
          "impedance",
          "base_mva",
          "power",
          "power_factor",
          "source",
          "sheet",
          "bus_sheet",
          "columns",
          "bus_columns");

  public static final FeederKeys NONE = new FeederKeys(Map.of(), Optional.empty());

  public static FeederKeys of(YamlTree keys, Optional<Path> busFile) {
    return of(
        key ->
            keys.get(key).isList() && key.endsWith("columns")
                ? joined(keys.get(key))
                : keys.field(key),
        busFile);
  }

  private static Field joined(YamlTree list) {
    List<Field> names = list.items().stream().map(YamlTree::asField).toList();
    if (names.isEmpty()) {
      throw list.error("the list is empty; name the columns, or leave the key out");
    }
    return new Field(
        names.get(0).place(), names.stream().map(Field::text).collect(Collectors.joining(",")));
  }

  /** Empty values are left out. */
  public static FeederKeys of(Function<String, Field> value, Optional<Path> busFile) {
    Map<String, Field> given = new LinkedHashMap<>();
    KEYS.stream()
        .filter(key -> !value.apply(key).isEmpty())
        .forEach(key -> given.put(key, value.apply(key)));
    return new FeederKeys(given, busFile);
  }

  public boolean isEmpty() {
    return given.isEmpty() && busFile.isEmpty();
  }

  Optional<Field> get(String key) {
    return Optional.ofNullable(given.get(key));
  }

  /** How to give a key, for a message. */
  static String remedy(String key, String value) {
    return "give --"
        + key.replace('_', '-')
        + " "
        + value
        + ", or in a scenario feeder: {file: …, "
        + key
        + ": "
        + value
        + "}";
  }
}
