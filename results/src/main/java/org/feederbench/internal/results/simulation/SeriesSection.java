package org.feederbench.internal.results.simulation;

import java.util.List;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.SeriesReading;
import org.feederbench.internal.results.output.Page;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The part of a report that shows how each series was read from the user's files. */
final class SeriesSection {
  private SeriesSection() {}

  static Page add(Page page, Scenario scenario) {
    List<SeriesReading> readings = scenario.profiles().readings();
    if (readings.isEmpty()) {
      return page;
    }
    Table table =
        Table.create(
            StringColumn.create(
                "Series",
                "File",
                "Column",
                "Unit",
                "Times",
                "Clock",
                "First interval",
                "Range in the run"));
    for (SeriesReading reading : readings) {
      table.addColumns(
          StringColumn.create(
              reading.quantity(),
              reading.file(),
              reading.column(),
              reading.unit(),
              reading.times(),
              reading.clock(),
              reading.firstInterval(),
              reading.range()));
    }
    return page.heading("How each series was read").table(table);
  }
}
