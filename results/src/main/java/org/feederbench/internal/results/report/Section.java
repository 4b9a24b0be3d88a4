package org.feederbench.internal.results.report;

import java.util.List;
import tech.tablesaw.api.Table;

/**
 * A table of a report, with the words and plots that go with it.
 *
 * @param file the stem of its CSV file; empty if timings.csv has its figures
 */
record Section(String heading, String file, List<String> notes, Table table, List<Plot> plots) {
  Section(String heading, String file, String note, Table table) {
    this(heading, file, List.of(note), table, List.of());
  }
}
