package org.feederbench.internal.natives;

import com.sun.jna.Pointer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.feederbench.internal.ir.UnsupportedException;
import org.jspecify.annotations.Nullable;

/**
 * A C struct on a 64-bit system, by its fields' names. JNA's own structures use reflection on every
 * call, which would show in the time of a small solve.
 */
public record Struct(Layout layout, Pointer address) {
  /** The fields in order, each aligned to its size. */
  public static final class Layout {
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private int size;

    private enum Type {
      BYTE,
      INT,
      LONG,
      DOUBLE,
      POINTER
    }

    private record Field(Type type, int offset) {}

    public Layout bytes(String names) {
      return add(Type.BYTE, 1, names);
    }

    public Layout ints(String names) {
      return add(Type.INT, 4, names);
    }

    public Layout longs(String names) {
      return add(Type.LONG, 8, names);
    }

    public Layout doubles(String names) {
      return add(Type.DOUBLE, 8, names);
    }

    public Layout pointers(String names) {
      return add(Type.POINTER, 8, names);
    }

    /** Fields that we don't use. */
    public Layout skip(int bytes) {
      size += bytes;
      return this;
    }

    public Struct allocate(Arena arena) {
      return new Struct(this, arena.bytes((size + 7) / 8 * 8L));
    }

    private Layout add(Type type, int bytes, String names) {
      for (String name : names.split(" ", -1)) {
        size = (size + bytes - 1) / bytes * bytes;
        fields.put(name, new Field(type, size));
        size += bytes;
      }
      return this;
    }

    private Field field(String name) {
      return Objects.requireNonNull(fields.get(name), name);
    }
  }

  public Struct set(String name, double value) {
    Layout.Field field = layout.field(name);
    switch (field.type()) {
      case BYTE -> address.setByte(field.offset(), (byte) value);
      case INT -> address.setInt(field.offset(), (int) value);
      case LONG, POINTER -> address.setLong(field.offset(), (long) value);
      case DOUBLE -> address.setDouble(field.offset(), value);
    }
    return this;
  }

  public Struct set(String name, @Nullable Pointer value) {
    address.setPointer(layout.field(name).offset(), value);
    return this;
  }

  public double number(String name) {
    Layout.Field field = layout.field(name);
    return switch (field.type()) {
      case BYTE -> address.getByte(field.offset());
      case INT -> address.getInt(field.offset());
      case LONG, POINTER -> (double) address.getLong(field.offset());
      case DOUBLE -> address.getDouble(field.offset());
    };
  }

  public Pointer pointer(String name) {
    return address.getPointer(layout.field(name).offset());
  }

  /** Sets fields from a user's native options. */
  public void apply(Map<String, String> options) {
    options.forEach(
        (name, text) -> {
          Layout.Field field = layout.fields.get(name);
          if (field == null || field.type() == Layout.Type.POINTER) {
            throw UnsupportedException.unknownOption(name, layout.fields.keySet());
          }
          try {
            set(
                name,
                switch (field.type()) {
                  case DOUBLE -> Double.parseDouble(text);
                  case BYTE -> Byte.parseByte(text);
                  default -> Integer.parseInt(text);
                });
          } catch (NumberFormatException e) {
            throw UnsupportedException.badOption(name, text);
          }
        });
  }
}
