package org.feederbench.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChecksumsTest {
  private record Line(int from, double ohms) {}

  private record Branch(int parent, double resistance) {}

  private static String of(Object data) {
    return Checksums.ofData(data, part -> false);
  }

  @Test
  void namesAndTheOrderOfAMapDoNotCount() {
    assertThat(of(new Line(1, 0.5))).isEqualTo(of(new Branch(1, 0.5)));
    Map<String, Integer> backwards = new LinkedHashMap<>();
    backwards.put("b", 2);
    backwards.put("a", 1);
    assertThat(of(backwards)).isEqualTo(of(new TreeMap<>(backwards)));
  }

  @Test
  void everyValueAndItsPlaceCount() {
    assertThat(
            Stream.of(
                    new Line(1, 0.5),
                    new Line(1, Math.nextUp(0.5)),
                    List.of(0.5, 1),
                    List.of(List.of(1), 0.5),
                    List.of("a", "b"),
                    List.of("a\nb"))
                .map(ChecksumsTest::of))
        .doesNotHaveDuplicates();
  }

  @Test
  void whatIsNoDataIsNeverPassedOverUnasked() {
    assertThatThrownBy(() -> of(List.of(new Object()))).hasMessageContaining("no checksum");
  }
}
