package org.feederbench.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Map;
import java.util.stream.Stream;
import org.feederbench.internal.ir.UnsupportedException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructTest {
  @AutoClose private final Arena arena = new Arena();

  /** C puts these at 0, 4, 8, 16, 24 and 32, and the last after 4 unused bytes, at 44. */
  private final Struct struct =
      new Struct.Layout()
          .bytes("verbose")
          .ints("iterations scaling")
          .doubles("tolerance")
          .pointers("data")
          .longs("size")
          .skip(4)
          .ints("last")
          .allocate(arena);

  @Test
  void fieldsLieWhereACompilerPutsThem() {
    Pointer data = arena.doubles(new double[] {1, 2, 3}, 1, 3);
    struct.set("verbose", 1).set("iterations", 50).set("scaling", -3).set("tolerance", 1e-8);
    struct.set("data", data).set("size", 5e9).set("last", 7);

    Pointer raw = struct.address();
    assertThat(
            new double[] {
              raw.getByte(0),
              raw.getInt(4),
              raw.getInt(8),
              raw.getDouble(16),
              raw.getLong(32),
              raw.getInt(44)
            })
        .containsExactly(1, 50, -3, 1e-8, 5e9, 7);
    assertThat(Stream.of("verbose", "scaling", "tolerance", "size").map(struct::number))
        .containsExactly(1.0, -3.0, 1e-8, 5e9);
    assertThat(raw.getPointer(24)).isEqualTo(struct.pointer("data"));
    assertThat(struct.pointer("data").getDoubleArray(0, 2)).containsExactly(2, 3);
    assertThat(((Memory) raw).size()).isEqualTo(48);
  }

  @Test
  void optionsSetTheirOwnFieldsAndTheRestStayZero() {
    struct.apply(Map.of("tolerance", "1.5e-3", "iterations", "20"));
    assertThat(Stream.of("tolerance", "iterations", "scaling").map(struct::number))
        .containsExactly(1.5e-3, 20.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource({"tolerence, 1", "data, 1", "iterations, 1.5", "tolerance, tight", "verbose, 256"})
  void anOptionThatDoesNotFitItsFieldIsRefusedByName(String name, String value) {
    assertThatThrownBy(() -> struct.apply(Map.of(name, value)))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining(name);
  }

  @Test
  void anArenaWidensIndicesAndFreesItsMemoryWhenClosed() {
    Pointer longs = arena.longs(new int[] {-1, 7});
    assertThat(longs.getLongArray(0, 2)).containsExactly(-1, 7);
    assertThat(arena.ints(new int[] {4, 5}).getIntArray(0, 2)).containsExactly(4, 5);
    assertThat(((Memory) arena.doubles(new double[0])).valid())
        .as("an empty array is no null")
        .isTrue();
    arena.close();
    assertThat(((Memory) longs).valid()).isFalse();
  }
}
