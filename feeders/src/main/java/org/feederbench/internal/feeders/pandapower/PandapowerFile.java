package org.feederbench.internal.feeders.pandapower;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The tables and settings in what pandapower's {@code to_json} writes. Each table is JSON within a
 * JSON string. It is streamed, so that the limits hold before the memory is spent.
 */
final class PandapowerFile {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  /** These say nothing about the power flow. */
  private static final Pattern PASSED_OVER =
      Pattern.compile(
          "res_.*|_.*|.*geodata|.*_cost|std_types|measurement|group|.*characteristic.*|profiles|loadcases|substation|output_writer|protection");

  /** Long, and of no use here. */
  private static final Set<String> LABELS = Set.of("name", "geo", "std_type", "type", "zone");

  private static final int MOST_CELLS = 4_000_000;

  private final String file;
  private final Map<String, List<PandapowerRow>> tables = new LinkedHashMap<>();
  private final Map<String, @Nullable Object> settings = new HashMap<>();
  private final List<String> options = new ArrayList<>();
  private boolean isNetwork;
  private int cells;

  PandapowerFile(String file, String text) {
    this.file = file;
    try (JsonParser json = JSON.createParser(text)) {
      json.nextToken();
      members(json, key -> top(json, key));
      if (json.nextToken() != null) {
        throw malformed("there is more after the network");
      }
    } catch (StreamConstraintsException e) {
      throw new InputException(
          file,
          "the JSON passes the limit of "
              + Limits.NESTING
              + " levels of nesting, or has an overlong number or key");
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          file + (at == null ? "" : ", line " + at.getLineNr()),
          "this is not valid JSON: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!isNetwork || !tables.containsKey("bus")) {
      throw malformed("it has no pandapowerNet with a table of buses");
    }
  }

  Map<String, List<PandapowerRow>> tables() {
    return tables;
  }

  List<PandapowerRow> table(String name) {
    return tables.getOrDefault(name, List.of());
  }

  /** The network's single values, such as {@code f_hz}, and its options for the power flow. */
  PandapowerRow settings() {
    Map<String, Integer> columns = new HashMap<>();
    List<@Nullable Object> values = new ArrayList<>();
    settings.forEach(
        (key, value) -> {
          columns.put(key, values.size());
          values.add(value);
        });
    return new PandapowerRow(file, "net", 0, columns, values);
  }

  /** The names of its options for the power flow. */
  List<String> options() {
    return options;
  }

  private interface Member {
    void read(String key) throws IOException;
  }

  /** Calls the reader at each value of an object, and passes over whatever it leaves unread. */
  private void members(JsonParser json, Member reader) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw malformed("an object is expected where there is none");
    }
    Set<String> seen = new HashSet<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (!seen.add(key)) {
        throw malformed("the key '" + key + "' is repeated");
      }
      Limits.check(seen.size(), Limits.COLUMNS, "keys", file);
      json.nextToken();
      reader.read(key);
      json.skipChildren();
    }
  }

  private void top(JsonParser json, String key) throws IOException {
    if (key.equals("_class")) {
      isNetwork = json.getText().equals("pandapowerNet");
    } else if (key.equals("_object")) {
      unwrap(json, net -> members(net, name -> entry(net, name)));
    }
  }

  private interface Content {
    void read(JsonParser json) throws IOException;
  }

  /** Reads a value that may be written as a string of JSON. */
  private static void unwrap(JsonParser json, Content content) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_STRING) {
      content.read(json);
      return;
    }
    try (JsonParser inner = JSON.createParser(json.getText())) {
      inner.nextToken();
      content.read(inner);
    }
  }

  private void entry(JsonParser json, String name) throws IOException {
    if (PASSED_OVER.matcher(name).matches()) {
      return;
    }
    if (json.currentToken() != JsonToken.START_OBJECT) {
      settings.put(name, cell(json));
    } else if (name.equals("user_pf_options")) {
      members(json, option -> option(json, option));
    } else {
      members(
          json,
          key -> {
            if (key.equals("_object")) {
              wrapped(json, name);
            }
          });
    }
  }

  /** A NumPy number or truth value is wrapped in an object. */
  private void option(JsonParser json, String name) throws IOException {
    options.add(name);
    if (json.currentToken() != JsonToken.START_OBJECT) {
      settings.put(name, cell(json));
      return;
    }
    members(
        json,
        key -> {
          if (key.equals("_object")) {
            Object value = cell(json);
            settings.put(
                name,
                value instanceof String text && text.matches("(?i)true|false")
                    ? (Object) Boolean.parseBoolean(text)
                    : value);
          }
        });
  }

  /** A table, or a NumPy number. */
  private void wrapped(JsonParser json, String name) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT
        || json.getText().stripLeading().startsWith("{")) {
      unwrap(json, frame -> table(frame, name));
    } else if (name.equals("f_hz")) {
      unwrap(json, number -> settings.put(name, cell(number)));
    } else if (json.getText().isBlank()
        || !json.getText().matches("(?s)\\s*[\\[\\d].*|true|false")) {
      throw malformed("'" + name + "' is not a table");
    }
  }

  private void table(JsonParser json, String name) throws IOException {
    List<@Nullable Object> header = new ArrayList<>();
    List<@Nullable Object> index = new ArrayList<>();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    members(
        json,
        key -> {
          switch (key) {
            case "columns" -> header.addAll(list(json, name, List.of()));
            case "index" -> index.addAll(list(json, name, List.of()));
            case "data" -> {
              requireList(json, name);
              while (json.nextToken() != JsonToken.END_ARRAY) {
                rows.add(list(json, name, header));
                Limits.check(rows.size(), Limits.ELEMENTS, "rows of " + name, file);
              }
            }
            default ->
                throw malformed("the table " + name + " is not split into columns, index and data");
          }
        });
    Map<String, Integer> columns = new HashMap<>();
    header.forEach(column -> columns.putIfAbsent(String.valueOf(column), columns.size()));
    if (index.size() != rows.size()
        || columns.size() != header.size()
        || rows.stream().anyMatch(row -> row.size() != header.size())) {
      throw malformed("the columns, index and data of the table " + name + " don't fit each other");
    }
    List<PandapowerRow> elements = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      elements.add(
          new PandapowerRow(
              file,
              name,
              index.get(i) instanceof Double number ? number.longValue() : i,
              columns,
              rows.get(i)));
    }
    tables.put(name, elements);
  }

  private List<@Nullable Object> list(JsonParser json, String table, List<@Nullable Object> header)
      throws IOException {
    requireList(json, table);
    List<@Nullable Object> values = new ArrayList<>(header.size());
    while (json.nextToken() != JsonToken.END_ARRAY) {
      boolean label =
          values.size() < header.size()
              && LABELS.contains(String.valueOf(header.get(values.size())));
      values.add(label ? null : cell(json));
      json.skipChildren();
      Limits.check(++cells, MOST_CELLS, "cells", file);
    }
    return values;
  }

  private void requireList(JsonParser json, String table) {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw malformed("the table " + table + " has a single value where a list should be");
    }
  }

  private static @Nullable Object cell(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token == null || token == JsonToken.VALUE_NULL) {
      return null;
    }
    if (token.isNumeric()) {
      return Double.isNaN(json.getDoubleValue()) ? null : json.getDoubleValue();
    }
    return token.isBoolean() ? (Object) json.getBooleanValue() : json.getText();
  }

  private InputException malformed(String why) {
    return new InputException(
        file,
        "this is not a network as pandapower 2 or 3 writes it: "
            + why
            + "; save it again with pandapower.to_json, unencrypted");
  }
}
