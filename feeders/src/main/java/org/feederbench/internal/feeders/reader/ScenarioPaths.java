package org.feederbench.internal.feeders.reader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.feeders.text.Field;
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

  /**
   * The file of a value that is either its name, or these keys with the name under {@code file}.
   */
  Path table(YamlTree value, List<String> keys) {
    return table(
        value.isMapping() ? value.withKeys(keys.toArray(String[]::new)).get("file") : value);
  }
}
