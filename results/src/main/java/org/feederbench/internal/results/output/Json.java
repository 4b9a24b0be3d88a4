package org.feederbench.internal.results.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** JSON values for files and for standard output. */
public final class Json {
  private static final int FORMAT = 1;

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static ArrayNode array() {
    return JsonNodeFactory.instance.arrayNode();
  }

  /** The start of a file that we save. */
  public static ObjectNode document() {
    return object().put("format", FORMAT);
  }

  /** JSON has no NaN, so a figure that doesn't exist is null. */
  public static @Nullable Double number(double value) {
    return Double.isFinite(value) ? value : null;
  }

  public static String text(JsonNode value) {
    return value.toPrettyString() + "\n";
  }

  /** A list with one object for each row. */
  public static ArrayNode rows(Table table) {
    ArrayNode rows = array();
    for (int i = 0; i < table.rowCount(); i++) {
      ObjectNode row = rows.addObject();
      for (String name : table.columnNames()) {
        row.putPOJO(name, table.column(name).isMissing(i) ? null : table.column(name).get(i));
      }
    }
    return rows;
  }
}
