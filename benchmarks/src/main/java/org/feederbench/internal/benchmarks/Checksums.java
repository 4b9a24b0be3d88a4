package org.feederbench.internal.benchmarks;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/** SHA-256 of text and of data. */
public final class Checksums {
  private Checksums() {}

  public static String of(List<String> lines) {
    return of(String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
  }

  public static String of(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Of the values in records and collections. The names of classes and fields don't count, and a
   * field that is added to a record counts by itself.
   *
   * @param skipped parts that are no plain data, which the caller must give in another form
   */
  public static String ofData(Object data, Predicate<Object> skipped) {
    if (skipped.test(data)) {
      return "";
    }
    if (data instanceof Number || data instanceof Boolean || data instanceof String) {
      return of(List.of(data.toString()));
    }
    if (data instanceof Enum<?> constant) {
      return of(List.of(constant.name()));
    }
    List<String> parts = new ArrayList<>();
    partsOf(data).forEach(part -> parts.add(ofData(part, skipped)));
    if (data instanceof Map || data instanceof Set) {
      parts.sort(null);
    }
    return of(List.of("list", of(parts)));
  }

  private static Iterable<?> partsOf(Object data) {
    if (data instanceof Iterable<?> items) {
      return items;
    } else if (data instanceof Map<?, ?> map) {
      return map.entrySet().stream().map(each -> List.of(each.getKey(), each.getValue())).toList();
    } else if (data instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (data instanceof OptionalDouble optional) {
      return optional.stream().boxed().toList();
    } else if (data instanceof OptionalInt optional) {
      return optional.stream().boxed().toList();
    } else if (data instanceof Record) {
      return Arrays.stream(data.getClass().getRecordComponents())
          .map(component -> valueOf(component, data))
          .toList();
    }
    throw new IllegalArgumentException("no checksum is defined for " + data.getClass());
  }

  private static Object valueOf(RecordComponent component, Object record) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      Object value = accessor.invoke(record);
      return value == null ? List.of() : value;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
