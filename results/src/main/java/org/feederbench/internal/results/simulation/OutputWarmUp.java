package org.feederbench.internal.results.simulation;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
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
 * Starts the libraries for tables and charts on another thread, while a run is solved. They take
 * about half a second to load, and to find their fonts.
 */
public final class OutputWarmUp {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private OutputWarmUp() {}

  /** Waits for that thread after the work, since two that start one library can deadlock. */
  public static <T> T during(Clock clock, Supplier<T> work) {
    if (STARTED.getAndSet(true)) {
      return work.get();
    }
    CompletableFuture<?> warmUp = CompletableFuture.runAsync(() -> useLibraries(clock));
    try {
      return work.get();
    } finally {
      // A fault there comes again when the results are saved, and is reported then.
      warmUp.exceptionally(fault -> null).join();
    }
  }

  private static void useLibraries(Clock clock) {
    Table table =
        new Columns<>(List.of(0.5))
            .text("text", String::valueOf)
            .number("number", row -> row)
            .table();
    Spreadsheets.csv(table);
    Json.text(Json.rows(table));
    if (Svg.canDraw()) {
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
