package org.feederbench.internal.benchmarks.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsSearchTest {
  private static Score score(int unsolved, double millis) {
    return new Score(Map.of(), unsolved, 10, millis);
  }

  @Test
  void solvingMoreComesFirstAndASmallGainIsNone() {
    Score start = score(1, 100);
    assertThat(SettingsSearch.choose(List.of(start, score(1, 97), score(2, 10)))).isEqualTo(start);
    assertThat(SettingsSearch.choose(List.of(start, score(1, 90), score(1, 80))))
        .isEqualTo(score(1, 80));
    assertThat(SettingsSearch.choose(List.of(start, score(1, 10), score(0, 300))))
        .isEqualTo(score(0, 300));
  }

  @Test
  void eachNeighbourHasOneChange() {
    assertThat(SettingsSearch.neighbours(Map.of("a", "1"), List.of("a=1", "a=2", "b=3")))
        .containsExactly(Map.of("a", "1"), Map.of("a", "2"), Map.of("a", "1", "b", "3"));
  }
}
