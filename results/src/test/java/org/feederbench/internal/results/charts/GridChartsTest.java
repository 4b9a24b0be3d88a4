package org.feederbench.internal.results.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridChartsTest {
  private static final Pattern PATH = Pattern.compile("<path([^>]*d=\"M\\d+ \\d+H[^>]*)>");
  private static final Pattern CELL = Pattern.compile("M(\\d+) (\\d+)H(\\d+)V(\\d+)");

  @Test
  void cellsOfOneColourShareAPathAndTheLastColumnEndsWithTheRun() {
    assumeThat(Svg.canDraw()).isTrue();
    List<GridCharts.Cell> cells =
        List.of(
            new GridCharts.Cell(0, 0, 0, ""), new GridCharts.Cell(1, 0, 1, ""),
            new GridCharts.Cell(0, 1, 1, ""), new GridCharts.Cell(1, 1, Double.NaN, ""));

    String svg =
        new GridCharts(new Svg())
            .overTime(
                "title",
                2,
                3,
                new GridCharts.Names("bus", List.of("a", "b")),
                new GridCharts.Shades("price", 1),
                cells);

    List<String> paths = PATH.matcher(svg).results().map(path -> path.group(1)).toList();
    assertThat(paths).hasSize(3);
    assertThat(paths.get(1)).contains("rgb(" + Palette.RED.getRed() + ",");
    int[] pale = corners(paths.get(0), 0);
    int[] right = corners(paths.get(1), 0);
    int[] below = corners(paths.get(1), 1);
    assertThat(right[0]).isEqualTo(pale[2]);
    assertThat(below[1]).isEqualTo(pale[3]).isGreaterThan(pale[1]);
    assertThat(2 * (right[2] - right[0])).isCloseTo(pale[2] - pale[0], within(3));
  }

  /** Left, top, right and bottom. */
  private static int[] corners(String path, int cell) {
    MatchResult found = CELL.matcher(path).results().toList().get(cell);
    return IntStream.rangeClosed(1, 4).map(k -> Integer.parseInt(found.group(k))).toArray();
  }
}
