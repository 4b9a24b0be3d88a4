package org.feederbench.internal.feeders.reader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.tables.FeederKeys;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.TableFile;
import org.feederbench.internal.feeders.text.YamlTree;

/** Finds the files that a scenario names. */
record ScenarioPaths(Path scenario) {
  /** Relative to the scenario; a path given by --set may also be relative to the working folder. */
  Path path(YamlTree key) {
    Field name = key.asField();
    try {
      Path beside = scenario.resolveSibling(name.required());
      if (!Files.exists(scenario.resolveSibling("."))) {
        // A draft, whose folder is yet to be made: ".." can't be followed out of it.
        return beside.normalize();
      }
      Path here = Path.of(name.text());
      if (key.isFromFile() || (Files.exists(beside) && !Files.exists(here))) {
        return beside;
      }
      if (Files.exists(beside) && !beside.toRealPath().equals(here.toRealPath())) {
        throw name.error("there is one here and another beside the scenario; give the full path");
      }
      return here;
    } catch (InvalidPathException | IOException e) {
      throw name.error("this is not a usable path: " + e.getMessage());
    }
  }

  Path table(YamlTree key) {
    Path path = path(key);
    if (!Files.exists(path)) {
      throw key.asField()
          .error(
              "there is no file '"
                  + BundledFolder.describe(path)
                  + "'; paths are relative to the scenario");
    }
    return path;
  }

  /** One of our own tables: a file's name, or that with a sheet's. */
  TableFile ownTable(YamlTree value) {
    Path file = table(value, List.of("file", "sheet"));
    return new TableFile(file, value.field("sheet"));
  }

  /** A name, or a name under {@code file} with the keys that tables need. */
  Feeder feeder(YamlTree value) {
    YamlTree name =
        value.isMapping()
            ? value
                .withKeys(
                    Stream.concat(Stream.of("file", "buses"), FeederKeys.KEYS.stream())
                        .toArray(String[]::new))
                .get("file")
            : value;
    Optional<Path> buses =
        Optional.of(value.get("buses")).filter(key -> !key.isEmpty()).map(this::table);
    return FeederReader.read(
        FeederReader.locate(path(name), name.asField()), FeederKeys.of(value, buses));
  }

  /**
   * The file of a value that is either its name, or these keys with the name under {@code file}.
   */
  Path table(YamlTree value, List<String> keys) {
    return table(
        value.isMapping() ? value.withKeys(keys.toArray(String[]::new)).get("file") : value);
  }
}
