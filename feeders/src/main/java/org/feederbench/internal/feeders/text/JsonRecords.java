package org.feederbench.internal.feeders.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;

/**
 * A list of JSON objects as a table, with a column for each key that has a plain value. The list is
 * the whole file, or is under one key of it, as ACN-Data's is under {@code _items}.
 */
final class JsonRecords {
  private static final Pattern OPENING = Pattern.compile("\\s*+(\\{\\s*+\"|\\[\\s*+[{\\]])");
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
          .build();

  private final String file;
  private final String text;

  private JsonRecords(String file, String text) {
    this.file = file;
    this.text = text;
  }

  static boolean isJson(String text) {
    return OPENING.matcher(text).lookingAt();
  }

  /** The first pass finds the columns, so that no record need be kept. */
  static TableText table(String file, String text) {
    JsonRecords records = new JsonRecords(file, text);
    Set<String> keys = new LinkedHashSet<>();
    records.forEach(
        record -> {
          keys.addAll(record.keySet());
          Limits.check(keys.size(), Limits.COLUMNS, "columns", file);
        });
    if (keys.isEmpty()) {
      throw new InputException(
          file,
          "it has no records; they should be a list of objects, alone or under a key such as"
              + " _items");
    }
    TableText.Builder table = new TableText.Builder(file);
    table.add(List.copyOf(keys));
    records.forEach(
        record -> {
          Limits.check((long) table.rows() * keys.size(), Limits.NUMBERS, "cells", file);
          table.add(keys.stream().map(key -> record.getOrDefault(key, "")).toList());
        });
    return table.build(0);
  }

  private void forEach(Consumer<Map<String, String>> reader) {
    try (JsonParser json = JSON.createParser(text)) {
      if (json.nextToken() == JsonToken.START_ARRAY) {
        list(json, reader);
      } else {
        listUnderAKey(json, reader);
      }
      if (json.nextToken() != null) {
        throw new InputException(
            place(json), "more follows the end of the JSON; put all records in one list");
      }
    } catch (StreamConstraintsException e) {
      throw Limits.exceeded(Limits.NESTING, "levels of nesting, or has a value too long", file);
    } catch (JsonProcessingException e) {
      throw new InputException(
          file + (e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr()),
          "this is not valid JSON, or it is cut short: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void listUnderAKey(JsonParser json, Consumer<Map<String, String>> reader)
      throws IOException {
    List<String> lists = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken() != JsonToken.START_ARRAY) {
        json.skipChildren();
      } else if (list(json, reader)) {
        lists.add(key);
      }
      if (lists.size() > 1) {
        throw new InputException(
            place(json), "it has several lists of records, " + Notes.quoted(lists) + "; keep one");
      }
    }
  }

  /** Whether it had records. */
  private boolean list(JsonParser json, Consumer<Map<String, String>> reader) throws IOException {
    boolean any = false;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken() == JsonToken.START_OBJECT) {
        reader.accept(record(json));
        any = true;
      } else {
        json.skipChildren();
      }
    }
    return any;
  }

  private Map<String, String> record(JsonParser json) throws IOException {
    Map<String, String> record = new LinkedHashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (value.isStructStart()) {
        json.skipChildren();
      } else if (value != JsonToken.VALUE_NULL) {
        String cell =
            value == JsonToken.VALUE_NUMBER_FLOAT
                ? TableText.number(json.getDoubleValue())
                : json.getText();
        if (record.put(key, cell) != null) {
          throw new InputException(place(json), "the key '" + key + "' is repeated");
        }
        Limits.check(record.size(), Limits.COLUMNS, "columns", file);
      }
    }
    return record;
  }

  private String place(JsonParser json) {
    return file + ", line " + json.currentLocation().getLineNr();
  }
}
