package org.feederbench.internal.feeders.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * A value in a YAML file, and where it was written. Scalars stay text, so a bus called {@code 010}
 * or {@code no} keeps its name. Children are unwrapped on demand, so aliases can't blow it up.
 */
public final class YamlTree {
  private final @Nullable Node node;
  private final Origin origin;
  private final String key;
  private final Map<String, YamlTree> children = new LinkedHashMap<>();
  private boolean unwrapped;
  private int line;

  private record Origin(String name, boolean isFile) {}

  private YamlTree(@Nullable Node node, Origin origin, String key) {
    this.node = node instanceof ScalarNode && Tag.NULL.equals(node.getTag()) ? null : node;
    this.origin = origin;
    this.key = key;
    line = lineOf(node);
  }

  public static YamlTree read(Path file) {
    return of(file, TextFile.read(file, Limits.YAML_MEGABYTES));
  }

  /** What this text would be, if it were in this file. */
  public static YamlTree of(Path file, String text) {
    return parse(text, new Origin(BundledFolder.describe(file), true), "");
  }

  private static YamlTree parse(String text, Origin origin, String key) {
    try {
      checkLimits(text, origin);
      return new YamlTree(
          new Compose(LoadSettings.builder().build()).composeString(text).orElse(null),
          origin,
          key);
    } catch (MarkedYamlEngineException e) {
      String line =
          e.getProblemMark()
              .filter(mark -> origin.isFile)
              .map(mark -> ", line " + (mark.getLine() + 1))
              .orElse("");
      throw new InputException(origin.name + line, "this is not valid YAML: " + e.getProblem());
    } catch (YamlEngineException e) {
      throw new InputException(origin.name, "this is not valid YAML: " + e.getMessage());
    }
  }

  /** On the stream of events, before the tree takes memory and stack. */
  private static void checkLimits(String text, Origin origin) {
    int depth = 0;
    int values = 0;
    for (Event event : new Parse(LoadSettings.builder().build()).parseString(text)) {
      depth +=
          event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
      Limits.check(depth, Limits.NESTING, "levels of nesting", origin.name);
      Limits.check(
          event instanceof NodeEvent ? ++values : values,
          Limits.YAML_VALUES,
          "keys and values",
          origin.name);
    }
  }

  private static int lineOf(@Nullable Node node) {
    return node == null ? 0 : node.getStartMark().map(mark -> mark.getLine() + 1).orElse(0);
  }

  /** Applies {@code KEY=VALUE}; the key's parts are joined by dots, and list items count from 0. */
  public void set(String assignment) {
    Origin setting = new Origin("--set " + assignment, false);
    String[] sides = assignment.split("=", 2);
    String[] parts = sides[0].strip().replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1);
    if (sides.length < 2 || Arrays.asList(parts).contains("")) {
      throw new InputException(setting.name, "write KEY=VALUE, such as weights.loss=1");
    }
    YamlTree parent = this;
    for (int i = 0; i < parts.length; i++) {
      String part = parts[i];
      String path = parent.keyOf(part);
      Map<String, YamlTree> siblings = parent.children();
      if (parent.node instanceof ScalarNode) {
        throw new InputException(
            setting.name, parent.key + " is a single value, with no key '" + part + "'");
      }
      if (parent.node instanceof SequenceNode && !siblings.containsKey(part)) {
        throw new InputException(
            setting.name,
            parent.key
                + " is a list of "
                + siblings.size()
                + " items, numbered from 0; it has no '"
                + part
                + "'");
      }
      if (i == parts.length - 1) {
        siblings.put(part, parse(sides[1], setting, path));
      } else {
        parent = siblings.computeIfAbsent(part, absent -> new YamlTree(null, setting, path));
      }
    }
  }

  /** The value as one line of YAML. */
  public String inOneLine() {
    if (isList()) {
      return items().stream().map(YamlTree::inOneLine).collect(Collectors.joining(", ", "[", "]"));
    }
    return isMapping()
        ? entries().entrySet().stream()
            .map(entry -> quoted(entry.getKey()) + ": " + entry.getValue().inOneLine())
            .collect(Collectors.joining(", ", "{", "}"))
        : quoted(asField().text());
  }

  /** Text as a YAML value. */
  public static String quoted(String text) {
    return text.matches("[A-Za-z0-9][\\w./-]*") && !text.equals("null")
        ? text
        : '"'
            + text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
            + '"';
  }

  public boolean isFromFile() {
    return origin.isFile;
  }

  /** True for {@code null}, or for no value at all. */
  public boolean isEmpty() {
    return node == null && children.isEmpty();
  }

  /** Checks that this is a mapping with no other keys. */
  public YamlTree withKeys(String... known) {
    if (node != null && !(node instanceof MappingNode)) {
      throw new InputException(place(), "expected keys with values, such as '" + known[0] + ": …'");
    }
    Faults faults = new Faults();
    faults.check(this::children);
    children()
        .forEach(
            (name, child) -> {
              if (!List.of(known).contains(name)) {
                faults.add(
                    child.place(),
                    "unknown key '" + name + "'; " + Suggestion.among(name, List.of(known)));
              }
            });
    faults.throwIfAny();
    return this;
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  public boolean isMapping() {
    return node instanceof MappingNode || (node == null && !children.isEmpty());
  }

  /** The keys and values of a mapping whose keys are the user's own. */
  public Map<String, YamlTree> entries() {
    if (!isEmpty() && !isMapping()) {
      throw error("expected keys with values, such as {name: value}");
    }
    return Collections.unmodifiableMap(children());
  }

  public InputException error(String cause) {
    return new InputException(place(), cause);
  }

  /** The value of a key; empty if the key is absent. */
  public YamlTree get(String name) {
    YamlTree absent = new YamlTree(null, origin, keyOf(name));
    absent.line = key.isEmpty() ? 0 : line;
    return children().getOrDefault(name, absent);
  }

  public Field field(String name) {
    return get(name).asField();
  }

  public Field field(String name, String byDefault) {
    return children().containsKey(name)
        ? field(name)
        : new Field(field(name).place() + " (by default)", byDefault);
  }

  public Field asField() {
    if (!isEmpty() && !(node instanceof ScalarNode)) {
      throw new InputException(place(), "expected a single value, not a list or keys");
    }
    return new Field(place(), node instanceof ScalarNode scalar ? scalar.getValue().strip() : "");
  }

  public List<YamlTree> items() {
    if (!isEmpty() && !(node instanceof SequenceNode)) {
      throw new InputException(place(), "expected a list, such as [{bus: …}]");
    }
    return List.copyOf(children().values());
  }

  /** Complains of bad keys only the first time, so that the good ones can still be read. */
  private Map<String, YamlTree> children() {
    if (unwrapped) {
      return children;
    }
    unwrapped = true;
    Faults faults = new Faults();
    if (node instanceof SequenceNode sequence) {
      sequence.getValue().forEach(item -> add(Integer.toString(children.size()), item, item));
    } else if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        if (entry.getKeyNode() instanceof ScalarNode name) {
          faults.check(() -> add(name.getValue(), name, entry.getValueNode()));
        } else {
          faults.add(place(), "a key must be a plain word");
        }
      }
    }
    faults.throwIfAny();
    return children;
  }

  private void add(String name, Node at, Node value) {
    YamlTree child = new YamlTree(value, origin, keyOf(name));
    child.line = lineOf(at);
    if (children.putIfAbsent(name, child) != null) {
      throw new InputException(child.place(), "the key is repeated");
    }
  }

  private String keyOf(String name) {
    return key.isEmpty() ? name : key + "." + name;
  }

  private String place() {
    return origin.name
        + (origin.isFile && line > 0 ? ", line " + line : "")
        + (key.isEmpty() ? "" : ", key " + key);
  }
}
