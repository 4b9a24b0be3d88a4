package org.feederbench.internal.results.simulation;

import java.util.List;
import java.util.function.Supplier;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.results.charts.Curve;
import org.feederbench.internal.results.charts.Palette;
import org.feederbench.internal.results.charts.Panel;
import org.feederbench.internal.results.charts.Svg;
import org.feederbench.internal.results.charts.TimeCharts;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.Spreadsheets;
import tech.tablesaw.api.Table;

/**
 * Starts the libraries for tables and charts on another thread, while a scenario is read or solved.
 * They take about half a second to load, and to find their fonts.
 */
public final class OutputWarmUp {
  private static final LibraryStart START = new LibraryStart(OutputWarmUp::useLibraries);

  private OutputWarmUp() {}

  public static <T> T during(Supplier<T> work) {
    return START.during(work);
  }

  private static void useLibraries() {
    Table table =
        new Columns<>(List.of(0.5))
            .text("text", String::valueOf)
            .number("number", row -> row)
            .table();
    Spreadsheets.csv(table);
    Json.text(Json.rows(table));
    if (Svg.canDraw()) {
      Clock clock = new Clock(1, 1, 1, 1);
      Curve curve = Curve.level(clock, 1);
      Panel panel =
          new Panel("axis")
              .area("area", Palette.SKY, curve)
              .line("line", Palette.BLUE, curve)
              .mark("mark", Palette.GREEN, 0);
      new TimeCharts(clock).draw("title", 400, 300, panel);
    }
  }
}
