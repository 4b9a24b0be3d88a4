package org.feederbench.internal.feeders.input;

import java.util.List;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.scenario.Scenario;

/** Reads the keys {@code admission}, {@code recover} and {@code real_life}. */
final class ConductReader {
  private ConductReader() {}

  static Scenario apply(Scenario scenario, YamlTree root) {
    for (String key : List.of("admission", "recover", "real_life")) {
      if (!root.get(key).isEmpty()) {
        throw new InputException(key, "this key is not supported");
      }
    }
    return scenario;
  }
}
