package org.feederbench.internal.benchmarks.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.feederbench.internal.feeders.InputException;

/** Records as versioned JSON files, each written whole or not at all. */
public final class JsonFiles {
  private static final int FORMAT = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private JsonFiles() {}

  public static void write(Path file, Object value) throws IOException {
    ObjectNode json = JSON.createObjectNode().put("format", FORMAT);
    json.setAll(JSON.<ObjectNode>valueToTree(value));
    Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
    try {
      Files.writeString(
          partial,
          json.toPrettyString() + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.SYNC);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new SaveException(file, e);
    }
  }

  public static <T> T read(Path file, Class<T> type) throws IOException {
    try {
      if (JSON.readTree(file.toFile()) instanceof ObjectNode json
          && json.path("format").asInt() == FORMAT) {
        json.remove("format");
        return JSON.treeToValue(json, type);
      }
      throw new InputException(
          file.toString(),
          "this is not in format "
              + FORMAT
              + "; use the version of feederbench that wrote it, or another --out");
    } catch (JacksonException e) {
      throw new InputException(
          file.toString(), "this file is damaged; delete it to have its work done again");
    }
  }

  static <T> Optional<T> readIfThere(Path file, Class<T> type) throws IOException {
    return Files.exists(file) ? Optional.of(read(file, type)) : Optional.empty();
  }
}
