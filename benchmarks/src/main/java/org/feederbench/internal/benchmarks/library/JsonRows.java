package org.feederbench.internal.benchmarks.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.StreamSupport;

/** Tables of numbers in JSON, each row a list. Writing a number rounds it. */
final class JsonRows {
  private static final MathContext DIGITS = new MathContext(6);

  private JsonRows() {}

  /** A number that is infinite, as a missing rating is, becomes null. */
  static ArrayNode row(double... values) {
    ArrayNode row = JsonNodeFactory.instance.arrayNode();
    for (double value : values) {
      if (Double.isInfinite(value)) {
        row.addNull();
      } else if (value == (int) value) {
        row.add((int) value);
      } else {
        row.add(new BigDecimal(value, DIGITS).doubleValue());
      }
    }
    return row;
  }

  static <T> ArrayNode rows(List<T> items, Function<T, JsonNode> row) {
    return JsonNodeFactory.instance.arrayNode().addAll(items.stream().map(row).toList());
  }

  static double[] numbers(JsonNode row) {
    return StreamSupport.stream(row.spliterator(), false)
        .mapToDouble(cell -> cell.isNull() ? Double.POSITIVE_INFINITY : cell.doubleValue())
        .toArray();
  }

  static List<Double> list(JsonNode row) {
    return Arrays.stream(numbers(row)).boxed().toList();
  }

  static ArrayNode row(List<Double> values) {
    return row(values.stream().mapToDouble(value -> value).toArray());
  }

  static <T> List<T> each(JsonNode items, Function<JsonNode, T> item) {
    return StreamSupport.stream(items.spliterator(), false).map(item).toList();
  }

  static <T> List<T> eachRow(JsonNode rows, Function<double[], T> item) {
    return each(rows, row -> item.apply(numbers(row)));
  }
}
