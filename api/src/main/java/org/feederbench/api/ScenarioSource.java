package org.feederbench.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.text.YamlTree;
import org.feederbench.internal.results.output.Json;

/**
 * A scenario as its file and the changes to it. Keeping changes as settings gives them every check
 * that a file gets, and lets a benchmark's forks read the same scenario.
 */
record ScenarioSource(String fileOrName, List<String> settings) {
  ScenarioSource with(String key, Object yaml) {
    return new ScenarioSource(
        fileOrName, Stream.concat(settings.stream(), Stream.of(key + "=" + yaml)).toList());
  }

  /** Adds an item to a list. It goes out as JSON, which is YAML, so that names stay text. */
  ScenarioSource adding(String key, ObjectNode item, Predicate<JsonNode> replaced) {
    YamlTree root = YamlTree.read(ScenarioReader.locate(fileOrName));
    settings.forEach(root::set);
    ArrayNode items = Json.array();
    root.get(key).items().stream()
        .map(ScenarioSource::json)
        .filter(replaced.negate())
        .forEach(items::add);
    return with(key, items.add(item));
  }

  private static JsonNode json(YamlTree item) {
    ObjectNode json = Json.object();
    item.entries().forEach((key, value) -> json.put(key, value.asField().text()));
    return json;
  }

  static String quoted(String text) {
    return TextNode.valueOf(text).toString();
  }
}
